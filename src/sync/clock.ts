/** Which accesses the barriers so far have ordered. */

import { reachOf } from './stages.ts';

/** All the barriers that have had one pair of stage masks. */
interface Barriers {
  from: number;
  to: number;
  /** The times that the earliest and the latest of them began. */
  earliest: number;
  latest: number;
}

/**
 * Time moves on at each barrier. Since every barrier covers all memory, the stage and the time of an access are enough
 * to tell whether a later access has to wait for it.
 */
export class BarrierClock {
  time = 0;
  /** The accesses before this time are known to have finished. */
  finished = 0;
  readonly #barriers: Barriers[] = [];

  /** Those of the stages `from`, used at `time`, that the stages `to` do not yet wait for. */
  unordered(from: number, time: number, to: number): number {
    if (time < this.finished) return 0;
    if (time === this.time) return from;
    const barriers = this.#barriers;
    let result = 0;
    for (let rest = from; rest !== 0; rest &= rest - 1) {
      const stage = rest & -rest;
      let waiting = 0;
      for (let i = 0; i < barriers.length; i++) {
        const barrier = barriers[i];
        if (barrier.latest > time && barrier.from & stage) waiting |= barrier.to;
      }
      if (to & ~waiting) result |= stage;
    }
    return result;
  }

  /** The stages whose work from before time 0 an access at the stages `to` and at `time` already waits for. */
  awaitedBy(to: number, time: number): number {
    const barriers = this.#barriers;
    let result = 0;
    for (let i = 0; i < barriers.length; i++) {
      if (barriers[i].earliest <= time && (to & ~barriers[i].to) === 0) result |= barriers[i].from;
    }
    return result;
  }

  add(from: number, to: number): void {
    this.#put(reachOf(from), reachOf(to), ++this.time);
  }

  /** Continues with the barriers of a recording, whose own time started from 0. */
  append(other: BarrierClock): void {
    for (const { from, to, latest } of other.#barriers) this.#put(from, to, this.time + latest);
    this.time += other.time + 1;
  }

  clear(): void {
    this.time = 0;
    this.#barriers.length = 0;
  }

  #put(from: number, to: number, time: number): void {
    const barriers = this.#barriers;
    let free = barriers.length;
    for (let i = 0; i < barriers.length; i++) {
      const barrier = barriers[i];
      if (barrier.from === from && barrier.to === to) {
        barrier.latest = time;
        return;
      }
      if (barrier.latest < this.finished) free = i;
    }
    barriers[free] = { from, to, earliest: time, latest: time };
  }
}
