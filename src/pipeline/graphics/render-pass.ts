import type { Context } from '../../bootstrap/index.ts';
import {
  checkCommandBuffer,
  checkKind,
  checkOptions,
  checkRecorder,
  type OptionKinds,
  show,
} from '../../checks/index.ts';
import { checkQueueCan } from '../../commands/abilities.ts';
import { layoutName } from '../../commands/layouts.ts';
import { clearColor, insidePass } from '../../commands/passes/record.ts';
import type { Recording } from '../../commands/recording.ts';
import { type Subimage, subimageByHandle } from '../../commands/subimage.ts';
import { checkContext } from '../../context/context.ts';
import * as vk from '../../index.ts';
import { formatInfo } from '../../registry/index.ts';
import { Owned } from '../owned.ts';
import { handleOf } from '../resources.ts';
import { attachmentsOf, hasFormats, type Target } from './target.ts';

export type RenderPassFormats = Pick<Target, 'colorFormat' | 'depthFormat' | 'samples'>;

/** The options of `createRenderPass`. */
export interface RenderPassOptions {
  /** Keeps what the attachments hold instead of clearing them. They must then start in their attachment layouts. */
  readonly load?: boolean;
  /** Of the single-sample colour image. Default: `'color-attachment-optimal'`. */
  readonly finalLayout?: vk.ImageLayout;
  /** Default: `'depth-stencil-attachment-optimal'`. */
  readonly finalDepthLayout?: vk.ImageLayout;
}

/** The images of one framebuffer. A frame fits. */
export interface FramebufferViews {
  /** The single-sample colour image. */
  readonly view?: vk.ImageView | undefined;
  readonly depthView?: vk.ImageView | undefined;
  /** With several samples, the colour image that is drawn to and then resolved into `view`. */
  readonly multisampleView?: vk.ImageView | undefined;
  readonly extent: { readonly width: number; readonly height: number };
}

/** The options of a render pass's `render`. */
export interface ClearOptions {
  /** Red, green, blue and alpha. Default: black. */
  readonly clear?: readonly number[];
  /** Default: 1. Stencil is cleared to 0. */
  readonly clearDepth?: number;
  readonly contents?: vk.SubpassContents;
}

type ViewName = Exclude<keyof FramebufferViews, 'extent'>;
type Body = (cmd: vk.CommandBuffer) => void;
type Frame = FramebufferViews & { readonly cmd: vk.CommandBuffer };

const PASS_KINDS: OptionKinds<RenderPassOptions> = { load: 'boolean', finalLayout: 'any', finalDepthLayout: 'any' };
const CLEAR_KINDS: OptionKinds<ClearOptions> = { clear: 'any', clearDepth: 'any', contents: 'any' };
const COLOR = 'color-attachment-optimal';
const DEPTH = 'depth-stencil-attachment-optimal';

function describePass({ colorFormat, depthFormat, samples = 1 }: RenderPassFormats, options: RenderPassOptions) {
  const { load, finalLayout = COLOR, finalDepthLayout = DEPTH } = options;
  const views: ViewName[] = [];
  const attachments: vk.AttachmentDescription[] = [];
  const add = (name: ViewName, format: vk.Format, last: vk.ImageLayout, resolves = false): vk.AttachmentReference => {
    const layout = name === 'depthView' ? DEPTH : COLOR;
    const loadOp = resolves ? 'dont-care' : load ? 'load' : 'clear';
    const operations = { loadOp, storeOp: 'store', stencilLoadOp: loadOp, stencilStoreOp: 'store' } as const;
    const initialLayout = loadOp === 'load' ? layout : 'undefined';
    attachments.push({ format, samples: resolves ? 1 : samples, ...operations, initialLayout, finalLayout: last });
    return { attachment: views.push(name) - 1, layout };
  };
  const multisampled = samples > 1;
  const color =
    colorFormat && (multisampled ? add('multisampleView', colorFormat, COLOR) : add('view', colorFormat, finalLayout));
  const depth = depthFormat ? add('depthView', depthFormat, finalDepthLayout) : undefined;
  const resolve = colorFormat && multisampled ? add('view', colorFormat, finalLayout, true) : undefined;
  const subpass: vk.SubpassDescription = {
    pipelineBindPoint: 'graphics',
    colorAttachments: color ? [color] : [],
    resolveAttachments: resolve && [resolve],
    depthStencilAttachment: depth,
  };
  const access = { srcAccessMask: 'memory-write', dstAccessMask: ['memory-read', 'memory-write'] } as const;
  const dependencies: vk.SubpassDependency[] = [
    {
      srcSubpass: vk.SUBPASS_EXTERNAL,
      dstSubpass: 0,
      srcStageMask: 'all-commands',
      dstStageMask: 'all-graphics',
      ...access,
    },
    {
      srcSubpass: 0,
      dstSubpass: vk.SUBPASS_EXTERNAL,
      srcStageMask: 'all-graphics',
      dstStageMask: 'all-commands',
      ...access,
    },
  ];
  return { views, info: { attachments, subpasses: [subpass], dependencies } };
}

/** A render pass of one subpass, with colour, depth and multisampling, and its framebuffers. It is a `target`. */
export class RenderPass extends Owned {
  readonly renderPass: vk.RenderPass;
  readonly colorFormat: vk.Format | undefined;
  readonly depthFormat: vk.Format | undefined;
  readonly samples: number;
  readonly #gpu: Context;
  readonly #viewNames: readonly ViewName[];
  readonly #finalLayout: vk.ImageLayout;
  readonly #attachments: readonly vk.AttachmentDescription[];

  /** @internal */
  constructor(gpu: Context, formats: RenderPassFormats, options: RenderPassOptions) {
    const { views, info } = describePass(formats, options);
    const renderPass = gpu.device.createRenderPass(info);
    super(gpu, () => renderPass.destroy());
    this.renderPass = renderPass;
    this.colorFormat = formats.colorFormat;
    this.depthFormat = formats.depthFormat;
    this.samples = formats.samples ?? 1;
    this.#gpu = gpu;
    this.#viewNames = views;
    this.#finalLayout = options.finalLayout ?? COLOR;
    this.#attachments = info.attachments;
  }

  /** The framebuffer of these views, made on first use. It goes with the first of them, as at a resize. */
  framebuffer(images: FramebufferViews): vk.Framebuffer {
    const views = this.#viewsOf(images);
    return this.#gpu.work.renderPasses.framebuffer(this.renderPass, views, images.extent);
  }

  /** Sets the viewport and scissor to the whole image, begins the pass, calls `body` and ends it. */
  render(frame: Frame, body: Body): void;
  render(frame: Frame, options: ClearOptions, body?: Body): void;
  render(frame: Frame, first: ClearOptions | Body, second: Body = () => {}): void {
    const caller = 'RenderPass.render';
    const [options, body] = typeof first === 'function' ? [{}, first] : [first, second];
    checkOptions<ClearOptions>(caller, options, CLEAR_KINDS);
    checkRecorder(caller, body);
    checkCommandBuffer(`${caller}: cmd`, frame?.cmd);
    const framebuffer = this.framebuffer(frame);
    const clearValues = this.#clearValues(caller, options);
    const { cmd, extent } = frame;
    const renderArea = { offset: { x: 0, y: 0 }, extent: { width: extent.width, height: extent.height } };
    const recording = this.#gpu.work.recordingOutsidePass(caller, cmd);
    checkQueueCan(caller, recording.queue, 'draw', 'graphics');
    const known = this.#viewsOf(frame).map((view) => subimageByHandle.get(view));
    const parts = known.flatMap((part, index) => (part ? [[this.#viewNames[index], part] as const] : []));
    this.#prepare(recording, known);
    const begin = (): void =>
      cmd.beginRenderPass(
        { renderPass: this.renderPass, framebuffer, renderArea, clearValues },
        options.contents ?? 'inline',
      );
    const end = (): void => {
      cmd.endRenderPass();
      // Its own dependencies order it against everything, and it may have drawn to images that are not the toolkit's.
      recording.touchesAll = true;
      known.forEach((part, index) => {
        part?.image.moved(part.indices, layoutName(caller, this.#attachments[index].finalLayout ?? COLOR));
      });
    };
    insidePass(recording, { name: undefined, parts, extent, viewMask: 0 }, { begin, end, body });
    if (this.colorFormat && 'layout' in frame && 'transition' in frame && typeof frame.transition === 'function') {
      // This tells a render target's frame where its image stands, and that it holds a picture now.
      frame.layout = this.#finalLayout;
      frame.transition(this.#finalLayout);
    }
  }

  #viewsOf(images: FramebufferViews): vk.ImageView[] {
    const caller = 'RenderPass.framebuffer';
    this.checkAlive(caller);
    checkKind(`${caller}: extent`, images?.extent, 'object');
    return this.#viewNames.map((name) =>
      handleOf<vk.ImageView>(`${caller}: ${name}`, this.#gpu, images[name], 'view', vk.ImageView, 'an image view'),
    );
  }

  /** Brings the toolkit's images to the layouts that the pass starts from. */
  #prepare(recording: Recording, parts: readonly (Subimage | undefined)[]): void {
    parts.forEach((part, index) => {
      const { initialLayout = 'undefined' } = this.#attachments[index];
      part?.image.enter(recording);
      if (!part || initialLayout === 'undefined' || part.image.mayHaveMoved) return;
      part.image.rest(recording, part.indices, () => initialLayout);
    });
    recording.settle();
  }

  #clearValues(caller: string, { clear = [0, 0, 0, 1], clearDepth = 1 }: ClearOptions): vk.ClearValue[] {
    if (!Array.isArray(clear) || clear.length !== 4) {
      throw new TypeError(`${caller}: clear: expected four numbers, got ${show(clear)}`);
    }
    const color = this.colorFormat && clearColor(formatInfo(this.colorFormat), clear);
    return this.#viewNames.map((name) =>
      name === 'depthView'
        ? { depthStencil: { depth: clearDepth, stencil: 0 } }
        : { color: color as vk.ClearColorValue },
    );
  }
}

/** The common render pass, for a render target or for formats of your own. */
export function createRenderPass(
  gpu: Context,
  formats: RenderPassFormats,
  options: RenderPassOptions = {},
): RenderPass {
  const caller = 'createRenderPass';
  checkContext(caller, gpu);
  checkOptions(caller, options, PASS_KINDS);
  attachmentsOf(`${caller}: formats`, gpu, formats);
  if (!hasFormats(formats))
    throw new TypeError(`${caller}: formats: give colorFormat and depthFormat; to draw to images, call render`);
  if ('colorFormats' in formats) throw new TypeError(`${caller}: it has one colour attachment, so give colorFormat`);
  return new RenderPass(gpu, formats, options);
}
