/** The last accesses to each range of one resource, in a recording or on a queue. */

import type { BarrierClock } from './clock.ts';
import { RangeLog } from './range-log.ts';
import { RangeTimes } from './range-times.ts';
import { NEVER } from './range-tree.ts';
import { reachOf } from './stages.ts';

export const READ = 0;
export const WRITE = 1;
/** A change of layout. It is a write, and its stages are those that its barrier has made wait for it. */
export const TRANSITION = 2;

export type AccessKind = typeof READ | typeof WRITE | typeof TRANSITION;

/** The accesses of one kind at one mask of stages. A resource rarely has more than three such groups. */
class AccessGroup {
  kind: AccessKind = READ;
  stages = 0;
  readonly ranges = new RangeTimes();
  /** More of them, if they are the reads of many draws. */
  log: RangeLog | undefined = undefined;

  get latest(): number {
    return this.log === undefined ? this.ranges.latest : Math.max(this.ranges.latest, this.log.latest);
  }

  latestIn(start: number, end: number): number {
    const latest = this.ranges.latestIn(start, end);
    return this.log === undefined || this.log.latest <= latest
      ? latest
      : Math.max(latest, this.log.latestIn(start, end));
  }

  /** Those of its stages that the stages `to` do not yet wait for, if it was accessed at `time`. */
  unordered(clock: BarrierClock, time: number, to: number): number {
    const { stages } = this;
    if (this.kind !== TRANSITION) return to === 0 ? 0 : clock.unordered(stages, time, to);
    // A transition comes before each of its stages, so it is enough to wait for any one of them.
    const waiting = to & ~reachOf(stages);
    return waiting !== 0 && clock.unordered(stages, time, waiting) === stages ? stages : 0;
  }
}

export class AccessState {
  /** Only the first `#count` are in use. The rest are kept, so that using it again allocates nothing. */
  readonly #groups: AccessGroup[] = [];
  #count = 0;

  /** The time of the latest access, or with `onlyWrites` of the latest write. */
  latest(onlyWrites: boolean): number {
    let latest = NEVER;
    for (let i = 0; i < this.#count; i++) {
      const group = this.#groups[i];
      if (group.kind !== READ || !onlyWrites) latest = Math.max(latest, group.latest);
    }
    return latest;
  }

  /** The stages that a new access to a range has to wait for. */
  conflicts(clock: BarrierClock, start: number, end: number, stages: number, writing: boolean): number {
    let result = 0;
    for (let i = 0; i < this.#count; i++) {
      const group = this.#groups[i];
      if (group.kind === READ && !writing) continue;
      // Usually a barrier has come since the group's latest access, and no range has to be looked up.
      const { latest } = group;
      const unordered = group.unordered(clock, latest, stages);
      if (unordered === 0) continue;
      const time = group.latestIn(start, end);
      if (time !== NEVER) result |= time === latest ? unordered : group.unordered(clock, time, stages);
    }
    return result;
  }

  /** The stages of the unfinished accesses to a range, whether or not a barrier has come since. */
  stagesIn(clock: BarrierClock, start: number, end: number): number {
    let result = 0;
    for (let i = 0; i < this.#count; i++) {
      const group = this.#groups[i];
      if (group.latestIn(start, end) >= clock.finished) result |= group.stages;
    }
    return result;
  }

  /** Whether one write has covered all of a range. Given some stages, they must also be waiting for that write. */
  isCovered(clock: BarrierClock, start: number, end: number, stages = 0): boolean {
    for (let i = 0; i < this.#count; i++) {
      const group = this.#groups[i];
      const time = group.kind === READ ? NEVER : group.ranges.timeAround(start, end);
      if (time !== NEVER && group.unordered(clock, time, stages) === 0) return true;
    }
    return false;
  }

  /** Returns true only if all of the range had been accessed in this way before. */
  note(kind: AccessKind, stages: number, start: number, end: number, time: number): boolean {
    return this.#groupOf(kind, stages).ranges.set(start, end, time);
  }

  /** `note` for one of very many reads. */
  logRead(stages: number, start: number, end: number, time: number): void {
    const group = this.#groupOf(READ, stages);
    group.log ??= new RangeLog();
    group.log.add(start, end, time);
  }

  /**
   * Forgets the accesses before `time` that a write at these stages has waited for: barriers chain, so whatever waits
   * for the write waits for those too. Accesses at the write's own stages are left, since they add nothing to a barrier.
   */
  supersede(start: number, end: number, stages: number, time: number): void {
    for (let i = 0; i < this.#count; i++) {
      const group = this.#groups[i];
      if (group.stages & ~stages) group.ranges.erase(start, end, time);
    }
  }

  /** Continues with the accesses of a recording that has waited for these, and whose time 0 is `start`. */
  append(other: AccessState, start: number, finished: number): void {
    // Its writes supersede what came before, and that includes the opening transitions, which are at `start` itself.
    for (let i = 0; i < other.#count && this.#count > 0; i++) {
      const { kind, stages, ranges } = other.#groups[i];
      for (let j = 0; j < this.#count && kind !== READ; j++) {
        if (this.#groups[j].stages & ~stages) this.#groups[j].ranges.eraseUnder(ranges, start + 1);
      }
    }
    for (let i = 0; i < other.#count; i++) {
      const { kind, stages, ranges, log } = other.#groups[i];
      const group = this.#groupOf(kind, stages);
      group.ranges.append(ranges, start);
      if (log === undefined || log.latest === NEVER) continue;
      group.log ??= new RangeLog();
      group.log.append(log, start, finished);
    }
  }

  /** Takes the reads of another resource for reads of all of this one, and returns their stages. */
  inheritReads(other: AccessState, size: number): number {
    let inherited = 0;
    for (let i = 0; i < other.#count; i++) {
      const { kind, stages, latest } = other.#groups[i];
      if (kind !== READ || latest === NEVER) continue;
      const own = this.#groupOf(READ, stages).ranges;
      own.set(0, size, Math.max(own.latest, latest));
      inherited |= stages;
    }
    return inherited;
  }

  clear(): void {
    for (let i = 0; i < this.#count; i++) {
      this.#groups[i].ranges.clear();
      this.#groups[i].log?.clear();
    }
    this.#count = 0;
  }

  #groupOf(kind: AccessKind, stages: number): AccessGroup {
    const groups = this.#groups;
    for (let i = 0; i < this.#count; i++) {
      if (groups[i].stages === stages && groups[i].kind === kind) return groups[i];
    }
    if (this.#count === groups.length) groups.push(new AccessGroup());
    const group = groups[this.#count++];
    group.kind = kind;
    group.stages = stages;
    return group;
  }
}
