/** Records a pass whose attachments have been checked: its barrier, its beginning and its end. */

import type * as vk from '../../index.ts';
import type { FormatInfo } from '../../registry/index.ts';
import { COLOR_OUTPUT, DEPTH_TESTS } from '../../sync/stages.ts';
import { restingLayout } from '../image.ts';
import type { Recording } from '../recording.ts';
import type { Subimage } from '../subimage.ts';

export const COLOR_LAYOUT = 'color-attachment-optimal';
export const DEPTH_LAYOUT = 'depth-stencil-attachment-optimal';

export interface PassAttachment {
  /** One level. */
  readonly part: Subimage;
  readonly view: vk.ImageView;
  /** Without it, the contents are kept. */
  readonly clear: vk.ClearValue | undefined;
  readonly store: boolean;
  readonly resolve?: { readonly part: Subimage; readonly view: vk.ImageView } | undefined;
}

/** What the commands inside a pass need to know of it. */
export interface Pass {
  readonly name: string | undefined;
  /** What is drawn to or resolved into, each with the name that errors give it. */
  readonly parts: readonly (readonly [name: string, part: Subimage])[];
  /** What `formatsKey` gives for it, where pipelines are held to that. */
  readonly formats?: string;
}

export interface PassPlan extends Pass {
  readonly colors: readonly PassAttachment[];
  readonly depth: PassAttachment | undefined;
  readonly extent: { readonly width: number; readonly height: number };
  /** 1 with a view mask. */
  readonly layers: number;
  readonly viewMask: number;
  readonly flags?: vk.RenderingFlags | undefined;
}

export type Body = (cmd: vk.CommandBuffer) => void;

/** Shaders see a format's numbers as floats, or as signed or unsigned integers, and must declare the same. */
export function numberKindOf({ components }: FormatInfo): 'float' | 'int' | 'uint' {
  const { numericFormat } = components[0];
  return numericFormat === 'uint' ? 'uint' : numericFormat === 'sint' ? 'int' : 'float';
}

export function clearColor(format: FormatInfo, color: readonly number[]): vk.ClearColorValue {
  const values = color as [number, number, number, number];
  const kind = numberKindOf(format);
  return kind === 'uint' ? { uint32: values } : kind === 'int' ? { int32: values } : { float32: values };
}

/** Has the next command use a part in a layout of its own, after which the part goes back to rest. */
export function borrow(
  recording: Recording,
  part: Subimage,
  layout: vk.ImageLayout,
  stages: number,
  use: 'read' | 'write' | 'replace',
): void {
  const { image } = part;
  image.enter(recording);
  if (part.isUndefined) {
    const { layouts } = image;
    const fresh = restingLayout(image.facts);
    image.rest(recording, part.indices, (index) => (layouts[index] === 'undefined' ? fresh : layouts[index]));
  }
  if (use !== 'read') image.filledIn = recording.serial;
  recording.sync.useIn(part, layout, stages, use !== 'read', use === 'replace');
}

/** Runs `body` between `begin` and `end`, with the viewport and the scissor covering `extent`. */
export function insidePass(
  recording: Recording,
  pass: Pass & Pick<PassPlan, 'extent' | 'viewMask'>,
  commands: { begin(): void; end(): void; body: Body },
): void {
  const { cmd, bound, work } = recording;
  const { width, height } = pass.extent;
  const cover = (): void => {
    cmd.setViewport(0, [{ x: 0, y: 0, width, height, minDepth: 0, maxDepth: 1 }]);
    cmd.setScissor(0, [{ offset: { x: 0, y: 0 }, extent: { width, height } }]);
  };
  // Secondary command buffers allow no such commands inside a pass, and multiview keeps no state from outside one.
  if (pass.viewMask === 0) cover();
  commands.begin();
  if (pass.viewMask !== 0) {
    bound.forget();
    cover();
  }
  recording.beginPass(pass);
  for (const [, { image }] of pass.parts) image.usage.drawnTo = true;
  recording.close();
  try {
    commands.body(cmd);
  } finally {
    for (const [, { image }] of pass.parts) image.usage.drawnTo = false;
    // The body may have destroyed the render target or the context, and then nothing is submitted.
    const isIntact = work.isUsable && !pass.parts.some(([, { image }]) => image.handle.destroyed);
    recording.catchUp();
    recording.endPass();
    if (isIntact) {
      commands.end();
      recording.close();
    }
  }
}

function describe({ part, view, clear, store, resolve }: PassAttachment, isColor: boolean): vk.RenderingAttachmentInfo {
  const imageLayout = isColor ? COLOR_LAYOUT : DEPTH_LAYOUT;
  const averages = isColor && numberKindOf(part.format) === 'float';
  return {
    imageView: view,
    imageLayout,
    loadOp: clear ? 'clear' : 'load',
    storeOp: store ? 'store' : 'dont-care',
    clearValue: clear,
    resolveMode: resolve && (averages ? 'average' : 'sample-zero'),
    resolveImageView: resolve?.view,
    resolveImageLayout: resolve && imageLayout,
  };
}

function renderingInfo({ colors, depth, extent, layers, viewMask, flags }: PassPlan): vk.RenderingInfo {
  const aspects = depth?.part.image.aspects ?? [];
  const depthInfo = depth && describe(depth, false);
  return {
    flags,
    renderArea: { offset: { x: 0, y: 0 }, extent: { width: extent.width, height: extent.height } },
    layerCount: layers,
    viewMask,
    colorAttachments: colors.map((color) => describe(color, true)),
    depthAttachment: aspects.includes('depth') ? depthInfo : undefined,
    stencilAttachment: aspects.includes('stencil') ? depthInfo : undefined,
  };
}

export function recordPass(recording: Recording, plan: PassPlan, body: Body): void {
  const { cmd, sync, work } = recording;
  const { name, colors, depth, viewMask } = plan;
  for (const [, { image }] of plan.parts) image.enter(recording);
  const fallback = work.features.dynamicRendering ? undefined : work.renderPasses.beginInfo(plan);

  recording.open();
  sync.prepareDraws();
  // Multiview leaves the layers alone that its mask does not have.
  const coversAll = (part: Subimage) => viewMask === 0 || viewMask === 2 ** part.range.layerCount - 1;
  const attach = ({ part, clear, resolve }: PassAttachment, layout: vk.ImageLayout, stages: number): void => {
    borrow(recording, part, layout, stages, clear && coversAll(part) ? 'replace' : 'write');
    if (resolve) borrow(recording, resolve.part, layout, stages, coversAll(part) ? 'replace' : 'write');
  };
  for (const color of colors) attach(color, COLOR_LAYOUT, COLOR_OUTPUT);
  // Depth is resolved at the stage of colour.
  if (depth) attach(depth, DEPTH_LAYOUT, depth.resolve ? DEPTH_TESTS | COLOR_OUTPUT : DEPTH_TESTS);
  if (!recording.automatic) sync.waitForAll(work.draws.reads);
  sync.flush(true);

  const isLabelled = name !== undefined && work.hasLabels;
  const begin = (): void => {
    if (isLabelled) cmd.beginDebugUtilsLabelEXT({ labelName: name });
    if (fallback) cmd.beginRenderPass(fallback, hasSecondaries(plan) ? 'secondary-command-buffers' : 'inline');
    else cmd.beginRendering(renderingInfo(plan));
  };
  const end = (): void => {
    if (fallback) cmd.endRenderPass();
    else cmd.endRendering();
    if (isLabelled) cmd.endDebugUtilsLabelEXT();
  };
  insidePass(recording, plan, { begin, end, body });
}

function hasSecondaries({ flags }: PassPlan): boolean {
  const named = (flag: unknown) => (typeof flag === 'number' ? flag & 1 : String(flag).includes('secondary'));
  return [flags].flat().some(named);
}
