/** The render passes and framebuffers that stand in for dynamic rendering on a device without it. */

import type * as vk from '../../index.ts';
import { type Dependent, idOf, link, unlink } from '../dependents.ts';
import { formatsKey, type PassFormats } from './formats.ts';

/** What happens to an attachment at the two ends of a pass. */
export interface Operations {
  readonly clear?: vk.ClearValue | undefined;
  readonly storeOp?: vk.AttachmentStoreOp;
  readonly resolve?: object | undefined;
  /** Default: the attachment layout of its kind. */
  readonly layout?: vk.ImageLayout;
}

const UNUSED = { attachment: 0xffffffff, layout: 'undefined' } as const;

/** It changes no layout and orders nothing, since the barriers around it do. */
function describe(formats: PassFormats, colors: readonly Operations[], depth: Operations): vk.RenderPassCreateInfo {
  const attachments: vk.AttachmentDescription[] = [];
  const add = (
    format: vk.Format,
    layout: vk.ImageLayout,
    { clear, storeOp = 'store' }: Operations,
    resolves = false,
  ) => {
    if (format === 'undefined') return UNUSED;
    const loadOp = resolves ? 'dont-care' : clear ? 'clear' : 'load';
    const operations = { loadOp, storeOp, stencilLoadOp: loadOp, stencilStoreOp: storeOp } as const;
    const samples = resolves ? 1 : formats.samples;
    attachments.push({ format, samples, ...operations, initialLayout: layout, finalLayout: layout });
    return { attachment: attachments.length - 1, layout };
  };
  const layout = 'color-attachment-optimal';
  const subpass: vk.SubpassDescription = {
    pipelineBindPoint: 'graphics',
    colorAttachments: formats.colors.map((format, index) => add(format, layout, colors[index] ?? {})),
    depthStencilAttachment: add(formats.depth, depth.layout ?? 'depth-stencil-attachment-optimal', depth),
    resolveAttachments: colors.some(({ resolve }) => resolve)
      ? formats.colors.map((format, index) => (colors[index].resolve ? add(format, layout, {}, true) : UNUSED))
      : undefined,
  };
  const { viewMask } = formats;
  const next = viewMask === 0 ? undefined : { RenderPassMultiviewCreateInfo: { viewMasks: [viewMask] } };
  return { attachments, subpasses: [subpass], next };
}

/** Only the second form of a render pass can resolve depth. */
function withDepthResolve(info: vk.RenderPassCreateInfo, format: vk.Format): vk.RenderPassCreateInfo2 {
  const layout = 'depth-stencil-attachment-optimal';
  const attachments = [...(info.attachments ?? [])];
  const operations = {
    loadOp: 'dont-care',
    storeOp: 'store',
    stencilLoadOp: 'dont-care',
    stencilStoreOp: 'store',
  } as const;
  const attachment =
    attachments.push({ format, samples: 1, ...operations, initialLayout: layout, finalLayout: layout }) - 1;
  const resolve = {
    depthResolveMode: 'sample-zero',
    stencilResolveMode: 'sample-zero',
    depthStencilResolveAttachment: { attachment, layout },
  } as const;
  const viewMask = info.next?.RenderPassMultiviewCreateInfo?.viewMasks?.[0];
  const subpass = { ...info.subpasses[0], viewMask, next: { SubpassDescriptionDepthStencilResolve: resolve } };
  return { attachments, subpasses: [subpass] } as vk.RenderPassCreateInfo2;
}

export class RenderPasses {
  readonly #device: vk.Device;
  readonly #passes = new Map<string, vk.RenderPass>();
  readonly #framebuffers = new Map<string, vk.Framebuffer>();

  constructor(device: vk.Device) {
    this.#device = device;
  }

  /** With no operations, one for a pipeline: passes of one subpass that have the same formats are compatible. */
  get(formats: PassFormats, colors: readonly Operations[] = [], depth: Operations = {}): vk.RenderPass {
    const operations = [...colors, depth].map(({ clear, storeOp, resolve, layout }) => [
      !clear,
      storeOp,
      !resolve,
      layout,
    ]);
    const key = `${formatsKey(formats)}/${operations}`;
    const known = this.#passes.get(key);
    if (known) return known;
    const info = describe(formats, colors, depth);
    const pass = depth.resolve
      ? this.#device.createRenderPass2(withDepthResolve(info, formats.depth))
      : this.#device.createRenderPass(info);
    this.#passes.set(key, pass);
    return pass;
  }

  /** It is made on first use, and goes when its pass or one of its views does. */
  framebuffer(
    renderPass: vk.RenderPass,
    attachments: vk.ImageView[],
    { width, height }: { readonly width: number; readonly height: number },
    layers = 1,
  ) {
    const parts = [renderPass, ...attachments];
    const key = [width, height, layers, ...parts.map(idOf)].join();
    const known = this.#framebuffers.get(key);
    if (known) return known;
    const framebuffer = this.#device.createFramebuffer({ renderPass, attachments, width, height, layers });
    const entry: Dependent = {
      onChange: () => {
        for (const part of parts) unlink(part, entry);
        this.#framebuffers.delete(key);
        framebuffer.destroy();
      },
    };
    for (const part of parts) link(part, entry);
    this.#framebuffers.set(key, framebuffer);
    return framebuffer;
  }

  destroy(): void {
    for (const pass of this.#passes.values()) pass.destroy();
  }
}
