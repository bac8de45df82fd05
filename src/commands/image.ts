/** What recordings know of an image, be it an allocator's or a render target's. */

import type * as vk from '../index.ts';
import type { FormatInfo } from '../registry/index.ts';
import { type ImageResource, RangeMap, TrackedResource } from '../sync/index.ts';
import type { CommandContext } from './context.ts';
import type { Held } from './lifetime.ts';

export const IMAGE_USAGE = {
  'transfer-src': 0x1,
  'transfer-dst': 0x2,
  sampled: 0x4,
  storage: 0x8,
  'color-attachment': 0x10,
  'depth-stencil-attachment': 0x20,
  'transient-attachment': 0x40,
  'input-attachment': 0x80,
} as const;

export const IMAGE_FLAGS = {
  'sparse-binding': 0x1,
  'mutable-format': 0x8,
  'cube-compatible': 0x10,
  '2d-array-compatible': 0x20,
  'block-texel-view-compatible': 0x80,
  disjoint: 0x200,
  protected: 0x800,
  '2d-view-compatible-ext': 0x20000,
} as const;

const SHADER_USAGE = IMAGE_USAGE.sampled | IMAGE_USAGE.storage | IMAGE_USAGE['input-attachment'];

const ATTACHMENT_USAGE =
  IMAGE_USAGE['color-attachment'] | IMAGE_USAGE['depth-stencil-attachment'] | IMAGE_USAGE['input-attachment'];

export interface Extent {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

/** What an image was created as. */
export interface ImageFacts {
  readonly format: FormatInfo;
  readonly features: readonly vk.FormatFeatureFlagBits[];
  readonly extent: Extent;
  readonly layers: number;
  readonly mipLevels: number;
  readonly samples: number;
  /** Masks, of at least the bits of `IMAGE_USAGE` and `IMAGE_FLAGS`. */
  readonly usage: number;
  readonly flags: number;
  readonly viewType: vk.ImageViewType;
  /** The aspects that a barrier on the whole image names. */
  readonly aspects: readonly vk.ImageAspectFlagBits[];
}

export function levelExtent({ width, height, depth }: Extent, level: number): Extent {
  return {
    width: Math.max(1, width >> level),
    height: Math.max(1, height >> level),
    depth: Math.max(1, depth >> level),
  };
}

/** The layout in which an image is most likely wanted next. */
export function restingLayout({ usage }: Pick<ImageFacts, 'usage'>): vk.ImageLayout {
  if (usage & IMAGE_USAGE.storage) return 'general';
  if (usage & IMAGE_USAGE.sampled) return 'shader-read-only-optimal';
  if (usage & IMAGE_USAGE['color-attachment']) return 'color-attachment-optimal';
  if (usage & IMAGE_USAGE['depth-stencil-attachment']) return 'depth-stencil-attachment-optimal';
  return 'general';
}

export interface ImageOwner {
  /** Keeps the image until a recording that moves or fills it has run. A render target's images have none. */
  readonly held?: Held;
  readonly isMapped?: boolean;
}

export class TrackedImage extends TrackedResource implements ImageResource {
  readonly context: CommandContext;
  readonly handle: vk.Image;
  readonly facts: ImageFacts;
  readonly layers: number;
  readonly aspects: readonly vk.ImageAspectFlagBits[];
  readonly held: Held | undefined;
  /** The views that the toolkit has made, which go with it. */
  readonly views = new Set<vk.ImageView>();
  readonly layouts = new RangeMap<vk.ImageLayout>('undefined');
  /** Whether the program has been given its handle, or a view that a render pass could move it by. */
  isLent = false;
  /** The context's `userTransitions` when `layouts` was last known to be right. */
  knownAt: number;

  constructor(context: CommandContext, handle: vk.Image, facts: ImageFacts, { held, isMapped }: ImageOwner = {}) {
    super({
      size: facts.mipLevels * facts.layers,
      isHostVisible: isMapped,
      isDrawable: (facts.usage & SHADER_USAGE) !== 0,
      isStatic: (facts.usage & (IMAGE_USAGE.storage | ATTACHMENT_USAGE)) === 0,
    });
    this.context = context;
    this.handle = handle;
    this.facts = facts;
    this.layers = facts.layers;
    this.aspects = facts.aspects;
    this.held = held;
    this.knownAt = context.userTransitions;
  }

  /** Notes that the program has got a view of it. */
  lendView(): void {
    if (this.facts.usage & ATTACHMENT_USAGE) this.isLent = true;
  }

  destroyViews(): void {
    for (const view of this.views) view.destroy();
  }
}
