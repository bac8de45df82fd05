/** What one recording needs of an image's layouts, and what it does to them. */

import type { ImageLayout } from '../index.ts';
import { RangeMap, type Runs } from './range-map.ts';
import type { ImageResource } from './resource.ts';

/** Gives the layouts that an image will be in when a recording starts, as far as that is known now. */
export type LayoutsBefore = (image: ImageResource) => Runs<ImageLayout>;

/** A change of layout of some subresources. */
export interface Transition {
  readonly image: ImageResource;
  readonly start: number;
  readonly end: number;
  readonly from: ImageLayout;
  readonly to: ImageLayout;
  /** Those that use the image next. */
  readonly stages: number;
}

/** What the next command needs of some subresources. */
export interface WantedLayout {
  readonly layout: ImageLayout;
  readonly stages: number;
  /** Whether their contents may be lost on the way. */
  readonly discards: boolean;
}

/** Whether a shader can read an image in this layout or, with `storage`, write it. */
export function serves(layout: ImageLayout | undefined, storage: boolean): boolean {
  if (layout === 'general' || layout === 'shared-present-khr') return true;
  if (storage || layout === 'color-attachment-optimal') return false;
  return layout === 'shader-read-only-optimal' || /read-only|feedback-loop|local-read/.test(String(layout));
}

/** As `Runs`, it gives the layouts in which the image rests after the commands so far. */
export class ImageLayouts implements Runs<ImageLayout> {
  image!: ImageResource;
  /** The layouts that the first commands need. There is none where they need nothing. */
  readonly first = new RangeMap<ImageLayout | undefined>(undefined);
  /** Where the first command does not need the contents. */
  readonly discarded = new RangeMap(false);
  /** The layouts that it is really in, wherever a command has used it. */
  readonly current = new RangeMap<ImageLayout | undefined>(undefined);
  /** Its resting layouts, wherever it is not in them. */
  readonly home = new RangeMap<ImageLayout | undefined>(undefined);
  readonly wanted = new RangeMap<WantedLayout | undefined>(undefined);
  /** The stages for which `first` was chosen. */
  firstStages = 0;
  /** Whether the recording does more than use it in the layouts that it finds. */
  isChanged = false;
  /** Whether the program's own commands may have given it a layout that nothing here knows of. */
  isInDoubt = false;
  /** How often the program could have changed layouts when the recording last gave it one, or -1. */
  knownAt = -1;
  /** Whether a pass, a copy or a shader has written it. */
  isFilled = false;
  readonly #before: LayoutsBefore;

  constructor(before: LayoutsBefore) {
    this.#before = before;
  }

  /** The layouts in which the recording expects to find it. */
  get before(): Runs<ImageLayout> {
    return this.#before(this.image);
  }

  at(index: number): ImageLayout {
    return this.home.at(index) ?? this.current.at(index) ?? this.before.at(index);
  }

  endAt(index: number): number {
    const end = Math.min(this.home.endAt(index), this.current.endAt(index));
    return this.current.at(index) === undefined ? Math.min(end, this.before.endAt(index)) : end;
  }

  /** A command uses a range where it rests, so whatever of it the recording has not touched must be there at the start. */
  pin(start: number, end: number): void {
    for (let at = start, next = 0; at < end; at = next) {
      next = Math.min(end, this.endAt(at));
      if (this.current.at(at) !== undefined) continue;
      const layout = this.before.at(at);
      if (layout === 'undefined') continue;
      this.first.set(at, next, layout);
      this.current.set(at, next, layout);
    }
  }

  /** Changes where a range rests. It is moved there when a command needs that. */
  rest(start: number, end: number, layout: ImageLayout): void {
    this.isChanged = true;
    for (let at = start, next = 0; at < end; at = next) {
      next = Math.min(end, this.current.endAt(at));
      this.home.set(at, next, this.current.at(at) === layout ? undefined : layout);
    }
  }

  /** Has the submission open with a range in this layout, and rest there. */
  startIn(start: number, end: number, layout: ImageLayout, stages: number): void {
    this.first.set(start, end, layout);
    this.firstStages |= stages;
    this.#arrive(start, end, layout);
  }

  /** Notes that a command which is not a barrier of the toolkit's leaves a range in this layout. */
  assume(start: number, end: number, layout: ImageLayout): void {
    this.pin(start, end);
    this.#arrive(start, end, layout);
  }

  /**
   * Brings each range to the layout that is wanted, and adds the transitions for that to a list. A range that the
   * recording has not touched needs none if the submission can open with it in that layout: `opens` says whether it can
   * for a range that has contents, and for one that has none. Returns whether any layout is expected to change.
   */
  move(transitions: Transition[], opens: { readonly filled: boolean; readonly empty: boolean }): boolean {
    const { image, current } = this;
    let changes = false;
    this.wanted.forEach((start, end, { layout, stages, discards }) => {
      for (let at = start, next = 0; at < end; at = next) {
        next = Math.min(end, this.endAt(at));
        const resting = this.at(at);
        const from = current.at(at) ?? this.before.at(at);
        const isFirst = current.at(at) === undefined;
        if (isFirst && (opens.filled || (opens.empty && from === 'undefined' && !this.isInDoubt))) {
          this.first.set(at, next, layout);
          this.firstStages |= stages;
          if (discards) this.discarded.set(at, next, true);
        } else {
          if (isFirst) this.pin(at, next);
          const old = discards ? 'undefined' : from;
          if (from !== layout) transitions.push({ image, start: at, end: next, from: old, to: layout, stages });
        }
        changes ||= from !== layout;
        current.set(at, next, layout);
        this.home.set(at, next, resting === layout ? undefined : resting);
      }
    });
    this.wanted.clear();
    this.isChanged ||= changes;
    return changes;
  }

  clear(): void {
    this.first.clear();
    this.discarded.clear();
    this.current.clear();
    this.home.clear();
    this.wanted.clear();
    this.firstStages = 0;
    this.isChanged = this.isInDoubt = this.isFilled = false;
    this.knownAt = -1;
  }

  #arrive(start: number, end: number, layout: ImageLayout): void {
    this.isChanged = true;
    this.current.set(start, end, layout);
    this.home.set(start, end, undefined);
  }
}
