import { checkCommandBuffer, checkKind, checkOptions, checkRecorder, type OptionKinds } from '../../checks/index.ts';
import {
  assumeIn,
  COLOR_LAYOUT,
  checkQueueCan,
  clearValueOf,
  DEPTH_LAYOUT,
  formatsKey,
  layoutName,
  mayHaveMoved,
  type NamedPart,
  needUsage,
  type PassEnds,
  passCaller,
  prepareToMove,
  type Recording,
  recordingOutsidePass,
  renderAreaOf,
  rest,
  runPass,
  type Subimage,
  sizeOf,
  subimageOfHandle,
} from '../../commands/index.ts';
import { type Context, checkContext } from '../../context/index.ts';
import * as vk from '../../index.ts';
import { formatInfo } from '../../registry/index.ts';
import { Owned } from '../owned.ts';
import { handleOf } from '../resources.ts';
import { attachmentsOf, hasFormats, passFormats, type Target } from './target.ts';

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
  /** For debugging tools and error messages. */
  readonly name?: string;
}

type ViewName = Exclude<keyof FramebufferViews, 'extent'>;
type Body = (cmd: vk.CommandBuffer) => void;
type Frame = FramebufferViews & { readonly cmd: vk.CommandBuffer };

const PASS_KINDS: OptionKinds<RenderPassOptions> = { load: 'boolean', finalLayout: 'any', finalDepthLayout: 'any' };
const CLEAR_KINDS: OptionKinds<ClearOptions> = { clear: 'any', clearDepth: 'any', contents: 'any', name: 'string' };

function describePass({ colorFormat, depthFormat, samples = 1 }: RenderPassFormats, options: RenderPassOptions) {
  const { load, finalLayout = COLOR_LAYOUT, finalDepthLayout = DEPTH_LAYOUT } = options;
  const views: ViewName[] = [];
  const attachments: vk.AttachmentDescription[] = [];
  const add = (name: ViewName, format: vk.Format, last: vk.ImageLayout, resolves = false): vk.AttachmentReference => {
    const layout = name === 'depthView' ? DEPTH_LAYOUT : COLOR_LAYOUT;
    const loadOp = resolves ? 'dont-care' : load ? 'load' : 'clear';
    const operations = { loadOp, storeOp: 'store', stencilLoadOp: loadOp, stencilStoreOp: 'store' } as const;
    const initialLayout = loadOp === 'load' ? layout : 'undefined';
    attachments.push({ format, samples: resolves ? 1 : samples, ...operations, initialLayout, finalLayout: last });
    return { attachment: views.push(name) - 1, layout };
  };
  const multisampled = samples > 1;
  const color =
    colorFormat &&
    (multisampled ? add('multisampleView', colorFormat, COLOR_LAYOUT) : add('view', colorFormat, finalLayout));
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
  readonly #formats: string;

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
    this.#finalLayout = options.finalLayout ?? COLOR_LAYOUT;
    this.#attachments = info.attachments;
    this.#formats = formatsKey(passFormats(attachmentsOf('createRenderPass: formats', gpu, formats)));
  }

  /** The framebuffer of these views, made on first use. It goes with the first of them, as at a resize. */
  framebuffer(images: FramebufferViews): vk.Framebuffer {
    const views = this.#viewsOf(images);
    return this.#gpu.commands.renderPasses.framebuffer(this.renderPass, views, images.extent);
  }

  /** Sets the viewport and scissor to the whole image, begins the pass, calls `body` and ends it. */
  render(frame: Frame, body: Body): void;
  render(frame: Frame, options: ClearOptions, body?: Body): void;
  render(frame: Frame, first: ClearOptions | Body, second: Body = () => {}): void {
    const [options, body] = typeof first === 'function' ? [{}, first] : [first, second];
    checkOptions<ClearOptions>('RenderPass.render', options, CLEAR_KINDS);
    const { name, contents = 'inline' } = options;
    const caller = passCaller('RenderPass.render', name);
    checkRecorder(caller, body);
    checkCommandBuffer(`${caller}: cmd`, frame?.cmd);
    const { extent } = frame;
    const known = this.#viewsOf(frame).map(subimageOfHandle);
    const parts = known.flatMap((part, index): NamedPart[] => (part ? [[this.#viewNames[index], part]] : []));
    this.#checkParts(caller, known, extent);
    const info = {
      renderPass: this.renderPass,
      clearValues: this.#clearValues(caller, options),
      framebuffer: this.framebuffer(frame),
      renderArea: renderAreaOf(extent),
    };
    const recording = recordingOutsidePass(caller, this.#gpu.commands, frame.cmd);
    checkQueueCan(caller, recording.queue, 'draw', 'graphics');
    this.#prepare(recording, known);
    const ends: PassEnds = {
      begin: (cmd) => cmd.beginRenderPass(info, contents),
      end: (cmd) => {
        cmd.endRenderPass();
        known.forEach((part, index) => {
          if (part) assumeIn(recording, part, layoutName(caller, this.#attachments[index].finalLayout ?? COLOR_LAYOUT));
        });
      },
    };
    runPass(recording, { name, parts, extent, viewMask: 0, formats: this.#formats, isRenderPass: true }, ends, body);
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

  /** Only the toolkit's own views are known well enough to be checked. */
  #checkParts(caller: string, parts: readonly (Subimage | undefined)[], extent: FramebufferViews['extent']): void {
    parts.forEach((part, index) => {
      if (!part || part.isUserView) return;
      const name = this.#viewNames[index];
      const { format = 'undefined', samples } = this.#attachments[index];
      const refuse = (problem: string) => new RangeError(`${caller}: ${name}: ${problem}`);
      needUsage(`${caller}: ${name}`, part, name === 'depthView' ? 'depth-stencil-attachment' : 'color-attachment');
      if (part.format.name !== formatInfo(format).name)
        throw refuse(`it is '${part.format.name}', and the pass is for '${format}'`);
      if (part.image.facts.samples !== samples)
        throw refuse(`it has ${part.image.facts.samples} samples, and the pass has ${samples}`);
      if (part.extent.width < extent.width || part.extent.height < extent.height) {
        throw refuse(`it is ${sizeOf(part)}, and the extent is ${extent.width} x ${extent.height}`);
      }
    });
  }

  /** Brings the toolkit's images to the layouts that the pass starts from. */
  #prepare(recording: Recording, parts: readonly (Subimage | undefined)[]): void {
    for (const part of parts) if (part) prepareToMove(recording, part.image, true);
    parts.forEach((part, index) => {
      const { initialLayout = 'undefined' } = this.#attachments[index];
      if (part && initialLayout !== 'undefined' && !mayHaveMoved(part.image)) rest(recording, part, initialLayout);
    });
    recording.settle();
    // Its own dependencies order it against everything, and it may draw to images that are not the toolkit's.
    recording.table.touchesAll = true;
  }

  #clearValues(caller: string, { clear = [0, 0, 0, 1], clearDepth = 1 }: ClearOptions): vk.ClearValue[] {
    return this.#viewNames.map((name, index) => {
      const cleared = { context: this.#gpu.commands, format: formatInfo(this.#attachments[index].format as vk.Format) };
      if (name !== 'depthView') return clearValueOf(`${caller}: clear`, cleared, clear);
      return clearValueOf(`${caller}: clearDepth`, cleared, { depth: clearDepth });
    });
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
