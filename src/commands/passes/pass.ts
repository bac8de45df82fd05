/** What the commands inside a pass need to know of it. */

import type * as vk from '../../index.ts';
import type { TrackedImage } from '../image.ts';
import type { Subimage } from '../subimage.ts';
import type { PassKind } from './formats.ts';

/** A part that a pass uses as an attachment, with the name that errors give it. */
export type NamedPart = readonly [name: string, part: Subimage];

export interface Pass extends PassKind {
  readonly name: string | undefined;
  /** What is drawn to or resolved into. */
  readonly parts: readonly NamedPart[];
  /** The depth image that is only tested. All of it is in `READ_ONLY_DEPTH_LAYOUT`, if it can be sampled. */
  readonly readOnlyDepth?: TrackedImage | undefined;
  readonly extent: { readonly width: number; readonly height: number };
  readonly viewMask: number;
}

export type PassBody = (cmd: vk.CommandBuffer) => void;

export const COLOR_LAYOUT = 'color-attachment-optimal';
export const DEPTH_LAYOUT = 'depth-stencil-attachment-optimal';
export const READ_ONLY_DEPTH_LAYOUT = 'depth-stencil-read-only-optimal';

/** For a draw that writes depth or stencil. */
export function checkWritesDepth(caller: string, pass: Pass | undefined): void {
  if (pass?.readOnlyDepth === undefined) return;
  throw new TypeError(
    `${caller}: the pass's depth is readOnly, and this writes depth or stencil; pass depthWrite: false and a stencil writeMask of 0`,
  );
}
