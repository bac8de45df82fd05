/**
 * When ranges were accessed, as a plain list. Draws read thousands of ranges of a mesh buffer in each frame, and
 * usually nothing asks about them, so they are sorted into a tree only once they have been asked about often.
 */

import { RangeTimes } from './range-times.ts';
import { NEVER } from './range-tree.ts';

/** Searching the list this often costs about as much as sorting it. */
const MOST_SCANS = 64;

export class RangeLog {
  /** The latest time of any range. */
  latest = NEVER;
  /** A start, an end and a time for each access, oldest first. */
  #list = new Float64Array(48);
  #length = 0;
  #scans = 0;
  /** What has left the list, all of which is older than what is in it. */
  readonly #sorted = new RangeTimes();

  /** The time must be no earlier than `latest`. */
  add(start: number, end: number, time: number): void {
    if (this.#length === this.#list.length) {
      const list = new Float64Array(2 * this.#length);
      list.set(this.#list);
      this.#list = list;
    }
    const list = this.#list;
    list[this.#length++] = start;
    list[this.#length++] = end;
    list[this.#length++] = time;
    this.latest = time;
  }

  /** The latest time of the ranges that overlap this one. */
  latestIn(start: number, end: number): number {
    const list = this.#list;
    if (++this.#scans > MOST_SCANS) {
      for (let at = 0; at < this.#length; at += 3) this.#sorted.set(list[at], list[at + 1], list[at + 2]);
      this.#length = this.#scans = 0;
    }
    for (let at = this.#length - 3; at >= 0; at -= 3) if (list[at] < end && start < list[at + 1]) return list[at + 2];
    return this.#sorted.latestIn(start, end);
  }

  /** Takes on the accesses of another, whose time 0 is `start`, and drops its own from before `finished`. */
  append(other: RangeLog, start: number, finished: number): void {
    let first = 0;
    while (first < this.#length && this.#list[first + 2] < finished) first += 3;
    this.#list.copyWithin(0, first, this.#length);
    this.#length -= first;
    this.#scans = 0;
    if (this.#sorted.latest < finished) this.#sorted.clear();
    const sorted: number[][] = [];
    other.#sorted.forEach((...access) => {
      sorted.push(access);
    });
    for (const [from, to, time] of sorted.sort((a, b) => a[2] - b[2])) this.add(from, to, start + time);
    const list = other.#list;
    for (let at = 0; at < other.#length; at += 3) this.add(list[at], list[at + 1], start + list[at + 2]);
  }

  clear(): void {
    this.#length = this.#scans = 0;
    this.latest = NEVER;
    this.#sorted.clear();
  }
}
