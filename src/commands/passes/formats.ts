/** What a pipeline and a pass have to agree on. */

import type { Features } from '../../checks/index.ts';
import type * as vk from '../../index.ts';

export interface PassFormats {
  readonly colors: readonly vk.Format[];
  /** With or without stencil, or `'undefined'`. */
  readonly depth: vk.Format;
  readonly samples: number;
  readonly viewMask: number;
}

export function formatsKey({ colors, depth, samples, viewMask }: PassFormats): string {
  const parts = [
    colors.length > 0 ? `color ${colors.join(', ')}` : 'no color',
    depth === 'undefined' ? 'no depth' : `depth ${depth}`,
  ];
  if (samples > 1) parts.push(`${samples} samples`);
  if (viewMask !== 0) parts.push(`viewMask ${viewMask}`);
  return parts.join('; ');
}

/** The passes that a pipeline can draw in, or a pass as its pipelines see it. */
export interface PassKind {
  /** What `formatsKey` gives, where the formats are known and have to be the same. */
  readonly formats: string | undefined;
  /** Whether it is a `vk.RenderPass` that the program has made or asked for. */
  readonly isRenderPass: boolean;
}

function describeKind({ formats, isRenderPass }: PassKind): string {
  if (!isRenderPass) return formats ?? 'dynamic rendering';
  return formats === undefined ? 'a RenderPass' : `a RenderPass with ${formats}`;
}

/** Throws unless a pipeline can draw in a pass. */
export function checkPassKind(caller: string, features: Features, pipeline: PassKind, pass: PassKind): void {
  // Without dynamic rendering every pipeline is for some render pass, and one of equal formats serves.
  const isAlike = pipeline.isRenderPass === pass.isRenderPass || (pass.isRenderPass && !features.dynamicRendering);
  if (isAlike && (pipeline.formats === undefined || pipeline.formats === pass.formats)) return;
  throw new TypeError(
    `${caller}: the pipeline was made for ${describeKind(pipeline)}, and the pass has ${describeKind(pass)}; give it that pass as its target`,
  );
}
