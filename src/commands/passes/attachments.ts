/** Checks the attachments of a pass. */

import {
  checkInteger,
  checkOptions,
  type Features,
  isObject,
  type OptionKinds,
  requireFeature,
} from '../../checks/index.ts';
import * as vk from '../../index.ts';
import { clearValueOf } from '../clear-values.ts';
import type { CommandContext } from '../context.ts';
import { IMAGE_USAGE } from '../image.ts';
import { checkDefined } from '../image-copies.ts';
import { mayHaveMoved } from '../image-state.ts';
import type { Recording } from '../recording.ts';
import { type ImageSource, isImageSource, needUsage, type Subimage, subimageOf } from '../subimage.ts';
import { COLOR_LAYOUT, DEPTH_LAYOUT, type NamedPart, READ_ONLY_DEPTH_LAYOUT } from './pass.ts';
import type { Operations } from './render-passes.ts';

/** An attachment's options, before they are checked. */
export interface AttachmentRequest {
  readonly image: unknown;
  readonly clear?: unknown;
  readonly store?: boolean;
  readonly resolve?: unknown;
  readonly readOnly?: boolean;
}

/** A checked attachment. */
export interface PassAttachment extends Operations {
  /** One level. */
  readonly part: Subimage;
  readonly view: vk.ImageView;
  readonly layout: vk.ImageLayout;
  readonly resolve: { readonly part: Subimage; readonly view: vk.ImageView } | undefined;
}

export type Role = 'color' | 'depth';

const ATTACHMENT_KINDS: OptionKinds<AttachmentRequest> = {
  image: 'any',
  clear: 'any',
  store: 'boolean',
  resolve: 'any',
  readOnly: 'boolean',
};

export function longForm(path: string, value: unknown): AttachmentRequest {
  if (!isObject(value) || isImageSource(value) || value.constructor !== Object) return { image: value };
  const options = value as unknown as AttachmentRequest;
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

/** What an image that is known to be alive stands for in a role. A frame stands for its depth, or for its samples. */
function partOf(path: string, image: unknown, role: Role): Subimage {
  const source = image as ImageSource;
  const part = source.partFor ? source.partFor(path, role) : source.subimage;
  if (!part) throw new TypeError(`${path}: the frame has no depth; create its target with depth: true`);
  return part;
}

function resolveOf(
  path: string,
  context: CommandContext,
  source: Subimage,
  value: unknown,
  role: Role,
): PassAttachment['resolve'] {
  const given = subimageOf(path, value, context.device);
  const whole = role === 'depth' ? partOf(path, value, role) : given;
  const part = drawable(path, whole, role);
  const refuse = (problem: string) => new RangeError(`${path}: ${problem}`);
  if (source.image.facts.samples === 1)
    throw refuse('only a multisampled image is resolved; copy this one with copyFrom');
  if (part.image.facts.samples > 1) throw refuse(`it has ${part.image.facts.samples} samples, and must have one`);
  if (part.format.name !== source.format.name)
    throw refuse(`it is '${part.format.name}', and the samples are '${source.format.name}'`);
  if (sizeOf(part) !== sizeOf(source)) throw refuse(`it is ${sizeOf(part)}, and the samples are ${sizeOf(source)}`);
  if (role === 'depth' && !context.has(vk.API_VERSION_1_2, 'VK_KHR_depth_stencil_resolve')) {
    throw new Error(`${path}: before Vulkan 1.2, resolving depth needs the extension VK_KHR_depth_stencil_resolve`);
  }
  return { part, view: whole.attachment };
}

/** Whether it is one of a render target's images that have no memory of their own between passes. */
export function isTransient({ image, usage }: Subimage): boolean {
  return image.held === undefined && (usage & IMAGE_USAGE['transient-attachment']) !== 0;
}

function readOnlyOf(path: string, recording: Recording, whole: Subimage, options: AttachmentRequest): PassAttachment {
  const part = whole.level(0);
  const { clear = false, store = true, resolve } = options;
  const stray = clear !== false ? 'clear' : !store ? 'store' : resolve !== undefined ? 'resolve' : undefined;
  if (stray) throw new TypeError(`${path}: readOnly keeps the image as it is, so leave out ${stray}`);
  checkDefined(path, part, recording.layoutsOf(part.image));
  // To store is to write, even where nothing has changed.
  const storesNothing = ['VK_KHR_dynamic_rendering', 'VK_KHR_load_store_op_none', 'VK_EXT_load_store_op_none'];
  const storeOp = recording.context.has(vk.API_VERSION_1_3, ...storesNothing) ? 'none' : 'store';
  return { part, view: whole.attachment, layout: READ_ONLY_DEPTH_LAYOUT, storeOp, resolve: undefined };
}

/** `clearPath` is what errors call the value that it is cleared to. */
export function attachmentOf(
  path: string,
  recording: Recording,
  options: AttachmentRequest,
  role: Role,
  clearPath = `${path}.clear`,
): PassAttachment {
  const { context } = recording;
  const { image, readOnly = false, clear = readOnly ? false : role === 'color' ? [0, 0, 0, 0] : {} } = options;
  // A frame that has ended says so itself.
  if (isImageSource(image) && image.partFor) partOf(path, image, role);
  const given = subimageOf(path, image, context.device);
  const whole = partOf(path, image, role);
  const part = drawable(path, whole, role);
  if (readOnly && role === 'color') throw new TypeError(`${path}: readOnly is only for depth and stencil`);
  if (isTransient(part) && (clear === false || options.store)) {
    const option = readOnly ? 'readOnly' : clear === false ? 'clear: false' : 'store';
    throw new Error(`${path}: a transient target keeps no depth or samples; leave out ${option}, or transient`);
  }
  if (readOnly) return readOnlyOf(path, recording, whole, options);
  if (clear === false && mayHaveMoved(part.image)) checkDefined(path, part, recording.layoutsOf(part.image));
  const resolve = options.resolve ?? (role === 'color' && whole !== given ? image : undefined);
  return {
    part,
    layout: role === 'color' ? COLOR_LAYOUT : DEPTH_LAYOUT,
    clear: clear === false ? undefined : clearValueOf(clearPath, { context, format: part.format }, clear, ' or false'),
    storeOp: (options.store ?? !isTransient(part)) ? 'store' : 'dont-care',
    resolve: resolve === undefined ? undefined : resolveOf(`${path}.resolve`, context, part, resolve, role),
    view: whole.attachment,
  };
}

export function checkAgree(caller: string, drawn: readonly NamedPart[], viewMask: number): void {
  const [[firstName, first]] = drawn;
  const views = 32 - Math.clz32(viewMask);
  for (const [name, part] of drawn) {
    const refuse = (problem: string) => new RangeError(`${caller}: ${name}: ${problem}`);
    const { extent, range, image } = part;
    const layersDiffer = viewMask === 0 && range.layerCount !== first.range.layerCount;
    if (extent.width !== first.extent.width || extent.height !== first.extent.height || layersDiffer) {
      throw refuse(`it is ${sizeOf(part)}, and ${firstName} is ${sizeOf(first)}`);
    }
    const { samples } = first.image.facts;
    if (image.facts.samples !== samples)
      throw refuse(`it has ${image.facts.samples} samples, and ${firstName} has ${samples}`);
    if (range.layerCount < views) throw refuse(`viewMask needs ${views} layers, and it has ${range.layerCount}`);
  }
}

export function checkApart(caller: string, parts: readonly NamedPart[]): void {
  parts.forEach(([name, part], index) => {
    const twin = parts.slice(0, index).find(([, other]) => other.overlaps(part));
    if (twin) throw new RangeError(`${caller}: ${name}: it is also ${twin[0]}`);
  });
}
