/**
 * Which accesses the barriers so far have ordered. Time moves on at each barrier, and every barrier covers all memory,
 * so an access needs only its stage and its time, and one barrier serves every resource.
 */

import { reachOf } from './stages.ts';

interface Barrier {
  from: number;
  to: number;
  /** It orders the accesses before this time. */
  time: number;
}

export class Order {
  time = 0;
  /** The accesses before this time are known to have finished. */
  finished = 0;
  /** The latest of each pair of masks. */
  readonly #barriers: Barrier[] = [];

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
        if (barrier.time > time && barrier.from & stage) waiting |= barrier.to;
      }
      if (to & ~waiting) result |= stage;
    }
    return result;
  }

  add(from: number, to: number): void {
    this.#put(reachOf(from), reachOf(to), ++this.time);
  }

  /** Continues with the barriers of a recording, whose own time started from 0. */
  append(other: Order): void {
    for (const { from, to, time } of other.#barriers) this.#put(from, to, this.time + time);
    this.time += other.time + 1;
  }

  clear(): void {
    this.time = 0;
    this.#barriers.length = 0;
  }

  #put(from: number, to: number, time: number): void {
    const barriers = this.#barriers;
    let spent: Barrier | undefined;
    for (let i = 0; i < barriers.length; i++) {
      const barrier = barriers[i];
      if (barrier.from === from && barrier.to === to) {
        barrier.time = time;
        return;
      }
      if (barrier.time < this.finished) spent = barrier;
    }
    if (spent) Object.assign(spent, { from, to, time });
    else barriers.push({ from, to, time });
  }
}

function indexOfLowest(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/** When each stage last read and last wrote any of many resources. */
export class Traffic {
  reads = 0;
  writes = 0;
  /** By stage: the reads, then the writes. */
  readonly #times = new Float64Array(64);

  note(reads: number, writes: number, time: number): void {
    this.reads |= reads;
    this.writes |= writes;
    for (let rest = reads; rest !== 0; rest &= rest - 1) this.#times[indexOfLowest(rest)] = time;
    for (let rest = writes; rest !== 0; rest &= rest - 1) this.#times[32 + indexOfLowest(rest)] = time;
  }

  /** The stages that an access to the same resources has to wait for, if it reads at some stages and writes at some. */
  conflicts(order: Order, reads: number, writes: number): number {
    let result = 0;
    for (let rest = this.writes; rest !== 0; rest &= rest - 1) {
      const time = this.#times[32 + indexOfLowest(rest)];
      if (reads | writes) result |= order.unordered(rest & -rest, time, reads | writes);
    }
    for (let rest = writes === 0 ? 0 : this.reads; rest !== 0; rest &= rest - 1) {
      result |= order.unordered(rest & -rest, this.#times[indexOfLowest(rest)], writes);
    }
    return result;
  }

  /** Adds the traffic of a recording whose time 0 is `start`. */
  append(other: Traffic, start: number): void {
    for (let rest = other.reads; rest !== 0; rest &= rest - 1) {
      this.note(rest & -rest, 0, start + other.#times[indexOfLowest(rest)]);
    }
    for (let rest = other.writes; rest !== 0; rest &= rest - 1) {
      this.note(0, rest & -rest, start + other.#times[32 + indexOfLowest(rest)]);
    }
  }

  clear(): void {
    this.reads = this.writes = 0;
  }
}
