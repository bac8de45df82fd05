/** How the GPU has used one buffer or image: in a recording, and on each queue. It does not keep the resource alive. */

import { noteGone } from '../commands/dependents.ts';
import type * as vk from '../index.ts';
import type { Order } from './clock.ts';

/** The last reads and writes of a resource in the submissions to one queue. Times are those of `order`. */
export class QueueMarks {
  readonly order: Order;
  readonly next: QueueMarks | undefined;
  reads = 0;
  readTime = -1;
  writes = 0;
  writeTime = -1;
  /** The stages that the write is visible to, if it was a change of layout, whose own barrier did that. */
  seen = 0;

  constructor(order: Order, next: QueueMarks | undefined) {
    this.order = order;
    this.next = next;
  }
}

/**
 * The fields that are not readonly belong to the one recording that `owner` names, so that a draw needs no look-up. A
 * second recording that is open at the same time works on a stand-in.
 */
export class Usage {
  owner: object | undefined = undefined;
  /** Whether it is an attachment of a pass that is being recorded. */
  drawnTo = false;
  reads = 0;
  readTime = 0;
  writes = 0;
  writeTime = 0;
  /** The stages of the accesses that no write of this recording comes before. Earlier submissions do. */
  firstReads = 0;
  firstWrites = 0;
  firstWriteTime = 0;
  /** As in `QueueMarks`. */
  seen = 0;
  queues: QueueMarks | undefined = undefined;
  /** The bytes or subresources that were written at `writeTime`, and the write before that, which covers the rest. */
  start = 0;
  end = 0;
  olderWrites = 0;
  olderTime = 0;
  /** Whether the resource has been destroyed or replaced, though its handle may wait for commands to end. */
  isRetired = false;
  /** Whether draws leave it out and note `Work.constants` instead, and whether they may yet. See `Work.pool`. */
  isPooled = false;
  canPool = false;
  /** Whether the host could read what is written. */
  readonly hostVisible: boolean;
  /** Whether a draw could read it. */
  readonly drawable: boolean;
  /** The resource's own, in a stand-in. */
  readonly original: Usage;

  constructor(hostVisible: boolean, drawable = true, original?: Usage) {
    this.hostVisible = hostVisible;
    this.drawable = drawable;
    this.original = original ?? this;
  }

  /** The stages that an access to a span has to wait for. */
  conflicts(order: Order, stages: number, writing: boolean, start: number, end: number): number {
    const reads = writing && this.reads !== 0 ? order.unordered(this.reads, this.readTime, stages) : 0;
    if (this.writes === 0 || (stages & ~this.seen) === 0) return reads;
    const isApart = this.writeTime === order.time && (end <= this.start || start >= this.end);
    if (isApart) return reads | order.unordered(this.olderWrites, this.olderTime, stages);
    return reads | order.unordered(this.writes, this.writeTime, stages);
  }

  noteRead(stages: number, time: number): void {
    this.reads |= stages;
    this.readTime = time;
    if (this.writes === 0 || this.#isAmongFirst(time)) this.firstReads |= stages;
  }

  /** An earlier write need not be kept: barriers chain, so whatever waits for this one waits for that too. */
  noteWrite(stages: number, time: number, start: number, end: number): void {
    if (this.writes === 0) this.firstWriteTime = time;
    if (this.#isAmongFirst(time)) this.firstWrites |= stages;
    if (this.writes !== 0 && this.writeTime === time) {
      this.writes |= stages;
      this.start = Math.min(this.start, start);
      this.end = Math.max(this.end, end);
    } else {
      this.olderWrites = this.writes;
      this.olderTime = this.writeTime;
      this.writes = stages;
      this.writeTime = time;
      this.start = start;
      this.end = end;
    }
    this.seen = 0;
  }

  on(order: Order): QueueMarks {
    for (let marks = this.queues; marks !== undefined; marks = marks.next) if (marks.order === order) return marks;
    this.queues = new QueueMarks(order, this.queues);
    return this.queues;
  }

  /** Whether every submission that is known to have used it has finished. */
  get isIdle(): boolean {
    for (let marks = this.queues; marks !== undefined; marks = marks.next) {
      if (Math.max(marks.readTime, marks.writeTime) >= marks.order.finished) return false;
    }
    return true;
  }

  /** Whether every write that has been submitted has finished. */
  get isSettled(): boolean {
    for (let marks = this.queues; marks !== undefined; marks = marks.next) {
      if (marks.writeTime >= marks.order.finished) return false;
    }
    return true;
  }

  /** Takes the submitted reads of another for its own. */
  inheritReads(other: Usage): void {
    for (let theirs = other.queues; theirs !== undefined; theirs = theirs.next) {
      const marks = this.on(theirs.order);
      marks.reads |= theirs.reads;
      marks.readTime = Math.max(marks.readTime, theirs.readTime);
    }
  }

  retire(): void {
    this.isRetired = true;
    noteGone(this);
  }

  /** Ends the recording's use. */
  release(): void {
    this.owner = undefined;
    this.reads = this.writes = this.firstReads = this.firstWrites = this.seen = 0;
  }

  /** No barrier comes between a pass's attachment and the draws that use another part of the same image. */
  #isAmongFirst(time: number): boolean {
    return time === this.firstWriteTime || this.original.drawnTo;
  }
}

/** The usages of the toolkit's buffers, by the handles through which programs can name them too. */
export const usageByHandle = new WeakMap<vk.Handle, Usage>();
