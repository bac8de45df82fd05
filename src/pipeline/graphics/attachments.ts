/** The options of `render`. */

import type { OptionKinds } from '../../checks/index.ts';
import type { AnyImage, ClearValue } from '../../memory/image/index.ts';

/** An attachment, and what happens to it at the two ends of the pass. */
export interface AttachmentOptions {
  readonly image: AnyImage;
  /** `false` keeps what is there. Default: zeros, or depth 1 and stencil 0. */
  readonly clear?: ClearValue | false;
  /** Whether anything needs what is drawn, apart from `resolve`. Default: true. */
  readonly store?: boolean;
  /** The single-sample image that a multisampled one is resolved into. */
  readonly resolve?: AnyImage;
  /** For depth: it is kept and only tested, and so may be sampled in the same pass. */
  readonly readOnly?: boolean;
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
