/** A buffer or an image as synchronisation sees it, with what the submissions so far have left on it. */

import type { ImageLayout } from '../index.ts';
import { AccessState } from './access-state.ts';
import type { BarrierClock } from './clock.ts';
import type { RangeMap } from './range-map.ts';

export interface ResourceTraits {
  /** Its bytes, or for an image its subresources. */
  readonly size: number;
  /** Whether the host could read what is written. */
  readonly isHostVisible?: boolean;
  /** Whether a draw could read it. Default: true. */
  readonly isDrawable?: boolean;
  /** Whether its usage lets nothing but transfers write it. */
  readonly isStatic?: boolean;
}

/** The accesses that have been submitted to one queue, which is known by its clock. */
interface Submitted {
  readonly clock: BarrierClock;
  readonly state: AccessState;
  readonly next: Submitted | undefined;
}

/** Ids are used again, so that the arrays which they index stay as small as the number of live resources. */
const freeIds: number[] = [];
let idCount = 0;

export class TrackedResource {
  readonly id: number = freeIds.pop() ?? idCount++;
  readonly size: number;
  readonly isHostVisible: boolean;
  readonly isDrawable: boolean;
  readonly isStatic: boolean;
  /** Whether it has been destroyed or replaced, though its handle may wait for commands to end. */
  isRetired = false;
  /** The resource that stands for it while nothing writes it, and whether it has ever left one. */
  pool: TrackedResource | undefined = undefined;
  hasLeftPool = false;
  #submitted: Submitted | undefined = undefined;

  constructor({ size, isHostVisible = false, isDrawable = true, isStatic = false }: ResourceTraits) {
    this.size = size;
    this.isHostVisible = isHostVisible;
    this.isDrawable = isDrawable;
    this.isStatic = isStatic;
  }

  /** Its accesses on the queue of this clock, if it has had any. */
  submittedTo(clock: BarrierClock): AccessState | undefined {
    for (let each = this.#submitted; each !== undefined; each = each.next) if (each.clock === clock) return each.state;
    return undefined;
  }

  /** The same, for a caller that is about to add to them. */
  submitTo(clock: BarrierClock): AccessState {
    const known = this.submittedTo(clock);
    if (known === undefined) {
      this.#submitted = { clock, state: new AccessState(), next: this.#submitted };
      return this.#submitted.state;
    }
    if (known.latest(false) < clock.finished) known.clear();
    return known;
  }

  /** Whether every submitted access that is known has finished, or with `onlyWrites` every such write. */
  isFinished(onlyWrites: boolean): boolean {
    for (let each = this.#submitted; each !== undefined; each = each.next) {
      if (each.state.latest(onlyWrites) >= each.clock.finished) return false;
    }
    return true;
  }

  /** Takes the submitted reads of another for reads of all of itself. */
  inheritReads(other: TrackedResource): void {
    for (let each = other.#submitted; each !== undefined; each = each.next) {
      this.submitTo(each.clock).inheritReads(each.state, this.size);
    }
  }

  /** No command will be given it again. */
  retire(): void {
    if (!this.isRetired) freeIds.push(this.id);
    this.isRetired = true;
  }
}

/** An image. Its subresources are numbered level by level, and within a level layer by layer. */
export interface ImageResource extends TrackedResource {
  /** The layouts that the submissions so far leave it in. */
  readonly layouts: RangeMap<ImageLayout>;
}
