/** What recordings know of an image, be it an allocator's or a render target's. */

import type * as vk from '../index.ts';
import type { Work } from '../queue/scheduler.ts';
import type { FormatInfo } from '../registry/index.ts';
import { Usage } from '../sync/access-state.ts';
import { noteChange } from './dependents.ts';
import { changed, type Layouts } from './layouts.ts';
import type { Recording } from './recording.ts';
import type { Subimage } from './subimage.ts';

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
  /** Keeps the image until a recording that moves or fills it has run. */
  hold(recording: Recording): void;
}

/**
 * Passes and copies borrow an image in the layout that they need, and it goes back only when something could tell. So
 * each subresource has two layouts: the one that it rests in, which programs see, and the one that it is really in.
 */
export class TrackedImage {
  readonly work: Work;
  readonly handle: vk.Image;
  readonly facts: ImageFacts;
  readonly layers: number;
  readonly aspects: readonly vk.ImageAspectFlagBits[];
  readonly usage: Usage;
  /** Its views, which go with it. */
  readonly views = new Set<vk.ImageView>();
  /** Where it rests, after the commands recorded so far. */
  layouts: Layouts;
  actual: Layouts;
  /** Whether a descriptor has held it, so that a change of `layouts` matters to sets. */
  isBound = false;
  /** Whether the program has been given its handle, or a view that a render pass could move it by. */
  isLent = false;
  /** The serial number of the last recording in which a pass or a copy filled it. */
  filledIn = 0;
  readonly #owner: ImageOwner | undefined;
  #knownAt: number;
  /** The last recording that may have moved it, and its layouts before that. */
  #mover: Recording | undefined;
  #moverSerial = 0;
  #before: Layouts;

  constructor(work: Work, handle: vk.Image, facts: ImageFacts, owner?: ImageOwner, mapped = false) {
    this.work = work;
    this.handle = handle;
    this.facts = facts;
    this.layers = facts.layers;
    this.aspects = facts.aspects;
    this.usage = new Usage(mapped, (facts.usage & SHADER_USAGE) !== 0);
    this.usage.canPool = (facts.usage & (IMAGE_USAGE.storage | ATTACHMENT_USAGE)) === 0;
    this.layouts = this.actual = this.#before = new Array(facts.mipLevels * facts.layers).fill('undefined');
    this.#owner = owner;
    this.#knownAt = work.ownCommands;
  }

  /** Whether commands of the program's own could have changed its layout since that was last known. */
  get mayHaveMoved(): boolean {
    return this.isLent && this.#knownAt !== this.work.ownCommands;
  }

  /** The recording of a `submit` or a frame that has moved it, and is not yet submitted. */
  get #openMover(): Recording | undefined {
    const mover = this.#mover;
    return mover?.serial === this.#moverSerial && mover.isOpen && !mover.goesFirst ? mover : undefined;
  }

  isMovedBy(recording: Recording): boolean {
    return this.#moverSerial === recording.serial;
  }

  /** Whether a subresource has had no contents since the recording began. */
  isUndefinedThroughout(recording: Recording, index: number): boolean {
    return this.layouts[index] === 'undefined' && (!this.isMovedBy(recording) || this.#before[index] === 'undefined');
  }

  /** Notes that the program has got a view of it. */
  lendView(): void {
    if (this.facts.usage & ATTACHMENT_USAGE) this.isLent = true;
  }

  /** Call it before recording anything that moves the image. If the recording never runs, its moves are forgotten. */
  enter(recording: Recording): void {
    if (this.isMovedBy(recording)) return;
    if (this.#openMover) throw overtaking();
    if (this.usage.isPooled) this.work.unpool(this.usage);
    const before = this.layouts;
    const actual = this.actual;
    this.#mover = recording;
    this.#moverSerial = recording.serial;
    this.#before = before;
    this.#owner?.hold(recording);
    recording.onAbandon(() => {
      this.#setLayouts(before);
      this.actual = actual;
    });
  }

  /** Refuses a use in `recording` if that will run before the open one that brings a part to its present layout. */
  checkOrder(recording: Recording, { indices }: Subimage): void {
    if (!recording.isOpen || !this.#openMover || this.isMovedBy(recording)) return;
    if (indices.some((index) => this.#before[index] !== this.layouts[index])) throw overtaking();
  }

  /** Changes where some subresources rest. The recording moves them there when that is needed. */
  rest(recording: Recording, indices: readonly number[], layout: (index: number) => vk.ImageLayout): void {
    this.enter(recording);
    this.#setLayouts(changed(this.layouts, indices, layout));
    recording.sync.displace(this);
  }

  /** Notes that something else has changed their layout, or is about to. */
  assume(indices: readonly number[], layout: vk.ImageLayout): void {
    if (this.actual !== this.layouts) this.#openMover?.settle();
    this.moved(indices, layout);
  }

  /** As `assume`, for a change that the toolkit has made. */
  moved(indices: readonly number[], layout: vk.ImageLayout): void {
    const rests = this.actual === this.layouts;
    this.#setLayouts(changed(this.layouts, indices, () => layout));
    this.actual = rests ? this.layouts : changed(this.actual, indices, () => layout);
  }

  destroyViews(): void {
    for (const view of this.views) view.destroy();
  }

  #setLayouts(layouts: Layouts): void {
    if (this.isBound && (layouts !== this.layouts || this.mayHaveMoved)) noteChange();
    this.layouts = layouts;
    this.#knownAt = this.work.ownCommands;
  }
}

function overtaking(): Error {
  return new Error(
    'GpuImage: an unfinished submit() or frame has used this image, and these commands would run before it; ' +
      'record them into its command buffer, or wait until it has been submitted',
  );
}
