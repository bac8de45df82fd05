// Where a picture goes: a frame, or the program's own images.
import type { Frame, Size } from '../../bootstrap/index.ts';
import * as vk from '../../index.ts';
import type { AnyImage } from '../../memory/index.ts';
import { type Attachment, type AttachmentOptions, type PassOptions, render } from '../../pipeline/index.ts';
import { formatInfo } from '../../registry/index.ts';
import { toSrgb } from '../images/pixels.ts';
import { RENDER, type SceneRendererOptions } from '../render-options.ts';
import type { Scratch } from './scratch.ts';

export interface Formats {
  readonly colorFormat?: vk.Format | undefined;
  readonly depthFormat: vk.Format;
  readonly samples: number;
}

type Background = readonly number[] | false;

export interface Output {
  readonly cmd: vk.CommandBuffer;
  readonly formats: Formats;
  readonly extent: Size;
  /** Its format stores what it is given, and holds only the range of a picture. */
  readonly needsSrgb: boolean;
  /** What the target itself asks for. */
  readonly background: Background | undefined;
  /** What it holds so far, if that can be copied. */
  readonly contents: AnyImage | undefined;
  pass(background: Background, body: () => void): void;
}

/** What images, parts, frames and render targets between them say of themselves. */
interface Described {
  readonly format?: vk.Format;
  readonly colorFormat?: vk.Format | undefined;
  readonly colorFormats?: readonly vk.Format[];
  readonly depthFormat?: vk.Format | undefined;
  readonly samples?: number;
  readonly image?: { readonly samples?: number };
}

function longForm(attachment: Attachment): AttachmentOptions {
  return attachment.constructor === Object ? (attachment as AttachmentOptions) : { image: attachment as AnyImage };
}

function attachmentsOf(
  path: string,
  { color, depth, viewMask }: PassOptions,
): { color: AttachmentOptions; depth: AttachmentOptions | undefined } {
  const colors = [color ?? []].flat();
  if (colors.length !== 1 || viewMask)
    throw new TypeError(`${path}: a scene is drawn to one colour image, with no viewMask`);
  return { color: longForm(colors[0]), depth: depth && longForm(depth) };
}

function formatsOf(
  path: string,
  color: Described | undefined,
  depth: Described | undefined,
  spare: vk.Format,
): Formats {
  const colorFormat = color?.colorFormat ?? color?.colorFormats?.[0] ?? color?.format;
  if (!colorFormat) throw new TypeError(`${path}: expected a render target, or { color, depth } with images`);
  return {
    colorFormat,
    depthFormat: depth?.depthFormat ?? depth?.format ?? spare,
    samples: color?.samples ?? color?.image?.samples ?? 1,
  };
}

/** `spare` is the format of the renderer's own depth image. */
export function targetFormats(path: string, target: SceneRendererOptions['target'], spare: vk.Format): Formats {
  if (!('color' in target))
    return formatsOf(path, target as Described, { depthFormat: (target as Described).depthFormat }, spare);
  const { color, depth } = attachmentsOf(path, target as PassOptions);
  return formatsOf(path, color.image as Described, depth?.image as Described, spare);
}

export function outputOf(
  where: Frame | vk.CommandBuffer,
  given: PassOptions | undefined,
  usual: SceneRendererOptions['target'],
  scratch: Scratch,
): Output {
  const frame = where instanceof vk.CommandBuffer ? undefined : where;
  const cmd = frame ? frame.cmd : where;
  if (!(cmd instanceof vk.CommandBuffer)) throw new TypeError(`${RENDER}: expected a frame or a command buffer`);
  const target = given ?? (frame ? { color: frame, depth: frame.depth } : (usual as PassOptions));
  if (!('color' in target))
    throw new TypeError(`${RENDER}: pass the frame, or give { color, depth } images as the target`);
  const path = `${RENDER}: target`;
  const { color, depth } = attachmentsOf(path, target);
  const formats = targetFormats(path, target, scratch.depthFormat);
  const { extent } = color.image;
  const needsSrgb = formatInfo(formats.colorFormat as vk.Format).components[0].numericFormat === 'unorm';
  const isFrame = 'drawn' in color.image;
  const own =
    color.clear === false || color.clear === undefined ? color.clear : Array.from(color.clear as ArrayLike<number>);
  return {
    cmd,
    formats,
    extent,
    needsSrgb,
    background: own ?? (isFrame && color.image.drawn ? false : undefined),
    contents: needsSrgb ? undefined : isFrame || formats.samples === 1 ? color.image : color.resolve,
    pass(background, body) {
      const clear =
        background && needsSrgb ? background.map((value, index) => (index < 3 ? toSrgb(value) : value)) : background;
      // A frame knows whether its depth is still to be cleared.
      if (frame?.depth && !given) return frame.render({ clear }, body);
      const spare = (): Attachment => ({ image: scratch.depth(extent, formats.samples), store: false });
      render(cmd, { name: target.name ?? 'scene', color: { ...color, clear }, depth: depth ?? spare() }, body);
    },
  };
}
