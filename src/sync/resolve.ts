/** What the submissions to one queue have done, from which the barrier that opens the next is chosen. */

import type { Usage } from './access-state.ts';
import { Order, Traffic } from './clock.ts';
import { ALL_COMMANDS, HOST } from './stages.ts';
import type { Sync } from './tracker.ts';

export interface Opening {
  readonly from: number;
  readonly to: number;
}

export const FULL_BARRIER: Opening = { from: ALL_COMMANDS, to: ALL_COMMANDS | HOST };

export class History {
  readonly order = new Order();
  readonly #all = new Traffic();
  readonly #wild = new Traffic();
  /** When something last used resources that are not known. */
  #wildTime = -1;

  /** Whether the resources that are in use are all known. */
  get knowsAll(): boolean {
    return this.#wildTime < this.order.finished;
  }

  /** Adds work that may have touched anything. */
  addUnknown(): void {
    this.#wildTime = this.order.time++;
  }

  addFullBarrier(): void {
    this.order.add(FULL_BARRIER.from, FULL_BARRIER.to);
  }

  /** Adds a recording, and gives the barrier that has to come before it, if any. */
  add(sync: Sync): Opening | undefined {
    const { order } = this;
    // The opening barrier takes one step.
    const start = order.time + 1;
    let from = 0;
    let to = 0;
    for (let i = 0; i < sync.touchedCount; i++) {
      const local = sync.touched[i] as Usage;
      const marks = local.original.on(order);
      const first = local.firstReads | local.firstWrites;
      if (marks.writeTime >= order.finished && first & ~marks.seen) {
        const stages = order.unordered(marks.writes, marks.writeTime, first);
        from |= stages;
        if (stages !== 0) to |= first;
      }
      if (local.writes !== 0) {
        const stages = order.unordered(marks.reads, marks.readTime, local.firstWrites);
        from |= stages;
        if (stages !== 0) to |= local.firstWrites;
        marks.writes = local.writes;
        marks.writeTime = start + local.writeTime;
        marks.seen = local.seen;
      }
      if (local.reads !== 0) {
        marks.reads = (marks.readTime < order.finished ? 0 : marks.reads) | local.reads;
        marks.readTime = start + local.readTime;
      }
    }
    const { all, wild } = sync;
    const afterWild = this.#wild.conflicts(order, all.reads, all.writes);
    if (afterWild !== 0) to |= all.reads | all.writes;
    const beforeWild = this.#all.conflicts(order, wild.reads, wild.writes);
    if (beforeWild !== 0) to |= wild.reads | wild.writes;
    from |= afterWild | beforeWild;

    if (from === 0) order.time++;
    else order.add(from, to);
    this.#all.append(all, start);
    this.#wild.append(wild, start);
    order.append(sync.order);
    if (wild.reads | wild.writes) this.#wildTime = order.time - 1;
    return from === 0 ? undefined : { from, to };
  }
}
