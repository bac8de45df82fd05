/** The one builder of passes over the toolkit's images: it checks the attachments, moves them, and records the pass. */

import type * as vk from '../../index.ts';
import { COLOR_OUTPUT, DEPTH_TESTS } from '../../sync/index.ts';
import { checkQueueCan } from '../abilities.ts';
import { numberKindOf } from '../clear-values.ts';
import type { CommandContext } from '../context.ts';
import { borrow, prepareToMove } from '../image-use.ts';
import type { Recording } from '../recording.ts';
import { Subimage } from '../subimage.ts';
import {
  type AttachmentRequest,
  attachmentOf,
  checkAgree,
  checkApart,
  checkViewMask,
  type PassAttachment,
  type Role,
} from './attachments.ts';
import { formatsKey, type PassFormats } from './formats.ts';
import { COLOR_LAYOUT, type NamedPart, type Pass, type PassBody, READ_ONLY_DEPTH_LAYOUT } from './pass.ts';
import { type PassEnds, runPass } from './run.ts';

export interface NamedAttachment {
  /** What errors call it, and the value that it is cleared to if that is not its member `clear`. */
  readonly name: string;
  readonly clearName?: string;
  readonly options: AttachmentRequest;
}

export interface PassRequest {
  readonly name: string | undefined;
  readonly colors: readonly NamedAttachment[];
  readonly depth: NamedAttachment | undefined;
  readonly viewMask: number;
  readonly flags?: vk.RenderingFlags | undefined;
}

/** A pass whose attachments have been checked. */
interface PassPlan extends Pass {
  readonly colors: readonly PassAttachment[];
  readonly depth: PassAttachment | undefined;
  readonly described: PassFormats;
  /** 1 with a view mask. */
  readonly layers: number;
  readonly flags: vk.RenderingFlags | undefined;
}

/** What the errors of a pass start with. */
export function passCaller(method: string, name: string | undefined): string {
  return name === undefined ? method : `${method} '${name}'`;
}

function planPass(caller: string, recording: Recording, request: PassRequest): PassPlan {
  const { context } = recording;
  const { name, viewMask, flags } = request;
  checkQueueCan(caller, recording.queue, 'draw', 'graphics');
  checkViewMask(caller, context, viewMask);
  const most = context.limits.maxColorAttachments;
  if (request.colors.length > most) {
    throw new RangeError(`${caller}: color: this device draws to ${most} at once, not ${request.colors.length}`);
  }
  const drawn: NamedPart[] = [];
  const resolved: NamedPart[] = [];
  const check = ({ name, clearName, options }: NamedAttachment, role: Role): PassAttachment => {
    const attachment = attachmentOf(
      `${caller}: ${name}`,
      recording,
      options,
      role,
      clearName && `${caller}: ${clearName}`,
    );
    drawn.push([name, attachment.part]);
    if (attachment.resolve) resolved.push([`${name}.resolve`, attachment.resolve.part]);
    return attachment;
  };
  const colors = request.colors.map((color) => check(color, 'color'));
  const depth = request.depth && check(request.depth, 'depth');
  checkAgree(caller, drawn, viewMask);
  checkApart(caller, [...drawn, ...resolved]);

  const [[, first]] = drawn;
  const readOnlyDepth = depth?.layout === READ_ONLY_DEPTH_LAYOUT ? depth.part.image : undefined;
  const described: PassFormats = {
    colors: colors.map(({ part }) => part.format.name),
    depth: depth?.part.format.name ?? 'undefined',
    samples: first.image.facts.samples,
    viewMask,
  };
  return {
    name,
    parts: [...(readOnlyDepth ? drawn.slice(0, -1) : drawn), ...resolved],
    readOnlyDepth,
    extent: first.extent,
    viewMask,
    formats: formatsKey(described),
    isRenderPass: false,
    colors,
    depth,
    described,
    layers: viewMask === 0 ? first.range.layerCount : 1,
    flags,
  };
}

function useAttachments(recording: Recording, { colors, depth, viewMask, parts, readOnlyDepth }: PassPlan): void {
  const { tracker, context } = recording;
  for (const [, { image }] of parts) prepareToMove(recording, image);
  if (readOnlyDepth) prepareToMove(recording, readOnlyDepth);
  tracker.prepareDraws();
  // Multiview leaves the layers alone that its mask does not have.
  const coversAll = (part: Subimage) => viewMask === 0 || viewMask === 2 ** part.range.layerCount - 1;
  const attach = ({ part, layout, clear, resolve }: PassAttachment, stages: number): void => {
    borrow(recording, part, layout, stages, clear && coversAll(part) ? 'replace' : 'write');
    if (resolve) borrow(recording, resolve.part, layout, stages, coversAll(part) ? 'replace' : 'write');
  };
  for (const color of colors) attach(color, COLOR_OUTPUT);
  if (depth && readOnlyDepth) {
    // A descriptor has one layout for all that it shows, which may be more than the attachment.
    if (readOnlyDepth.isDrawable) {
      borrow(recording, new Subimage(readOnlyDepth), depth.layout, DEPTH_TESTS | context.draws.shaders, 'read');
    }
    borrow(recording, depth.part, depth.layout, DEPTH_TESTS, depth.storeOp === 'none' ? 'read' : 'write');
  } else if (depth) {
    // Depth is resolved at the stage of colour.
    attach(depth, depth.resolve ? DEPTH_TESTS | COLOR_OUTPUT : DEPTH_TESTS);
  }
  if (!recording.isAutomatic) tracker.waitForAll(context.draws.reads);
}

function attachmentInfo({ part, view, layout, clear, storeOp, resolve }: PassAttachment): vk.RenderingAttachmentInfo {
  const averages = layout === COLOR_LAYOUT && numberKindOf(part.format) === 'float';
  return {
    imageView: view,
    imageLayout: layout,
    loadOp: clear ? 'clear' : 'load',
    storeOp,
    clearValue: clear,
    resolveMode: resolve && (averages ? 'average' : 'sample-zero'),
    resolveImageView: resolve?.view,
    resolveImageLayout: resolve && layout,
  };
}

export function renderAreaOf({ width, height }: Pass['extent']): vk.Rect2D {
  return { offset: { x: 0, y: 0 }, extent: { width, height } };
}

function dynamicRendering({ colors, depth, extent, layers, viewMask, flags }: PassPlan): PassEnds {
  const aspects = depth?.part.image.aspects ?? [];
  const depthInfo = depth && attachmentInfo(depth);
  const info: vk.RenderingInfo = {
    flags,
    renderArea: renderAreaOf(extent),
    layerCount: layers,
    viewMask,
    colorAttachments: colors.map(attachmentInfo),
    depthAttachment: aspects.includes('depth') ? depthInfo : undefined,
    stencilAttachment: aspects.includes('stencil') ? depthInfo : undefined,
  };
  return { begin: (cmd) => cmd.beginRendering(info), end: (cmd) => cmd.endRendering() };
}

function renderPass({ renderPasses }: CommandContext, plan: PassPlan): PassEnds {
  const { colors, depth, extent } = plan;
  const handle = renderPasses.get(plan.described, colors, depth);
  const drawn = depth ? [...colors, depth] : colors;
  const views = [...drawn.map(({ view }) => view), ...drawn.flatMap(({ resolve }) => resolve?.view ?? [])];
  const info: vk.RenderPassBeginInfo = {
    renderPass: handle,
    framebuffer: renderPasses.framebuffer(handle, views, extent, plan.layers),
    renderArea: renderAreaOf(extent),
    clearValues: drawn.map(({ clear }) => clear ?? { color: { uint32: [0, 0, 0, 0] } }),
  };
  const isSecondary = (flag: unknown) => (typeof flag === 'number' ? flag & 1 : String(flag).includes('secondary'));
  const contents = [plan.flags].flat().some(isSecondary) ? 'secondary-command-buffers' : 'inline';
  return { begin: (cmd) => cmd.beginRenderPass(info, contents), end: (cmd) => cmd.endRenderPass() };
}

/** With `guardsAfter`, the program's own commands after the pass can count on all that came before them. */
export function recordPass(
  caller: string,
  recording: Recording,
  request: PassRequest,
  body: PassBody,
  guardsAfter = false,
): void {
  const { context } = recording;
  const plan = planPass(caller, recording, request);
  const ends = context.features.dynamicRendering ? dynamicRendering(plan) : renderPass(context, plan);
  useAttachments(recording, plan);
  runPass(recording, plan, ends, body, { before: true, after: guardsAfter });
}
