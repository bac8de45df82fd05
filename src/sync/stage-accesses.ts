import type { BarrierClock } from './clock.ts';

function indexOfLowest(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/** When each stage last read and last wrote any of many resources, which are not told apart. */
export class StageAccesses {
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
  conflicts(clock: BarrierClock, reads: number, writes: number): number {
    let result = 0;
    for (let rest = this.writes; rest !== 0; rest &= rest - 1) {
      const time = this.#times[32 + indexOfLowest(rest)];
      if (reads | writes) result |= clock.unordered(rest & -rest, time, reads | writes);
    }
    for (let rest = writes === 0 ? 0 : this.reads; rest !== 0; rest &= rest - 1) {
      result |= clock.unordered(rest & -rest, this.#times[indexOfLowest(rest)], writes);
    }
    return result;
  }

  /** Adds the accesses of a recording whose time 0 is `start`. */
  append(other: StageAccesses, start: number): void {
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
