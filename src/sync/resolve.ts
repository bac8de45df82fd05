/** Joins a finished recording to what has been submitted before it. */

import { TRANSITION } from './access-state.ts';
import { BarrierClock } from './clock.ts';
import type { ImageLayouts, LayoutsBefore, Transition } from './image-layouts.ts';
import { NEVER } from './range-tree.ts';
import { StageAccesses } from './stage-accesses.ts';
import { ALL_COMMANDS, HOST } from './stages.ts';
import type { ResourceTable, TableEntry } from './table.ts';
import type { Barrier } from './tracker.ts';

export const FULL_BARRIER: Barrier = { from: ALL_COMMANDS, to: ALL_COMMANDS | HOST, transitions: [] };

/** What the submissions to one queue have done. Each resource holds its own share, under this queue's clock. */
export class QueueHazards {
  readonly clock = new BarrierClock();
  /** Every access, and those whose resources are not known. */
  readonly all = new StageAccesses();
  readonly unknown = new StageAccesses();
  /** Whether work of which nothing is known has been submitted since the last full barrier. */
  needsFullBarrier = false;
  /** When something last used resources that are not known. */
  unknownAt = -1;

  /** Whether the resources that unfinished work uses are all known. */
  get knowsAll(): boolean {
    return this.unknownAt < this.clock.finished;
  }

  /** Adds work that may have touched anything. */
  noteUnknown(): void {
    this.unknownAt = this.clock.time++;
  }
}

/** The stages at which a recording first uses an image, and for which its opening transitions have to be done. */
export function firstStagesOf({ unknown }: ResourceTable, { firstStages, layouts }: TableEntry): number {
  return firstStages | (layouts?.firstStages ?? 0) | unknown.reads | unknown.writes;
}

function openingTransitions(table: ResourceTable, layoutsBefore: LayoutsBefore): Transition[] {
  const transitions: Transition[] = [];
  for (let i = 0; i < table.imageCount; i++) {
    const { image, first, discarded } = table.images[i].layouts as ImageLayouts;
    const before = layoutsBefore(image);
    const stages = firstStagesOf(table, table.images[i]) || ALL_COMMANDS;
    first.forEach((start, end, to) => {
      for (let at = start, next = 0; at < end; at = next) {
        next = Math.min(end, before.endAt(at), discarded.endAt(at));
        if (before.at(at) === to) continue;
        transitions.push({
          image,
          start: at,
          end: next,
          from: discarded.at(at) ? 'undefined' : before.at(at),
          to,
          stages,
        });
      }
    });
  }
  return transitions;
}

/** Gives the barrier that has to open a recording's submission to a queue, if any. It changes nothing. */
export function resolve(queue: QueueHazards, table: ResourceTable, layoutsBefore: LayoutsBefore): Barrier | undefined {
  const { clock } = queue;
  const transitions = openingTransitions(table, layoutsBefore);
  if (table.startsWithFullBarrier && transitions.length === 0) return undefined;
  if (table.touchesAll || queue.needsFullBarrier) return { ...FULL_BARRIER, transitions };
  let from = 0;
  let to = 0;
  for (const { image, start, end, stages } of transitions) {
    // The transition's own stages are there for the semaphores that the submission waits for, which stop at those.
    from |= stages | (image.submittedTo(clock)?.stagesIn(clock, start, end) ?? 0);
    from |= queue.unknown.conflicts(clock, 0, stages);
    to |= stages;
  }
  for (let i = 0; i < table.count && clock.finished < clock.time; i++) {
    const { resource, first, firstCount, last } = table.entries[i];
    const submitted = resource.submittedTo(clock);
    const onlyReads = last.latest(true) === NEVER;
    if (submitted === undefined || submitted.latest(onlyReads) < clock.finished) continue;
    for (let j = 0; j < firstCount; j++) {
      const { start, end, stages, writing, time } = first[j];
      const conflicts = submitted.conflicts(clock, start, end, stages, writing);
      // The recording's own barriers reach back into earlier submissions too.
      const unordered = conflicts && conflicts & ~table.clock.awaitedBy(stages, time);
      from |= unordered;
      if (unordered !== 0) to |= stages;
    }
  }
  const { all, unknown } = table;
  const afterUnknown = queue.unknown.conflicts(clock, all.reads, all.writes);
  if (afterUnknown !== 0) to |= all.reads | all.writes;
  const beforeUnknown = queue.all.conflicts(clock, unknown.reads, unknown.writes);
  if (beforeUnknown !== 0) to |= unknown.reads | unknown.writes;
  from |= afterUnknown | beforeUnknown;
  return from === 0 ? undefined : { from, to, transitions };
}

/**
 * Adds a recording's accesses to a queue, behind the barrier that `resolve` gave. A recording that touches everything
 * must end with a full barrier.
 */
export function commitAccesses(queue: QueueHazards, table: ResourceTable, opening: Barrier | undefined): void {
  const { clock } = queue;
  queue.needsFullBarrier = false;
  if (table.touchesAll) {
    queue.noteUnknown();
    clock.add(FULL_BARRIER.from, FULL_BARRIER.to);
    return;
  }
  if (opening) clock.add(opening.from, opening.to);
  const start = clock.time;
  for (const { image, start: first, end, stages } of opening?.transitions ?? []) {
    const submitted = image.submitTo(clock);
    submitted.supersede(first, end, stages, start);
    submitted.note(TRANSITION, stages, first, end, start);
    queue.all.note(0, stages, start);
  }
  for (let i = 0; i < table.count; i++) {
    const { resource, last } = table.entries[i];
    resource.submitTo(clock).append(last, start, clock.finished);
  }
  queue.all.append(table.all, start);
  queue.unknown.append(table.unknown, start);
  clock.append(table.clock);
  if (table.unknown.reads | table.unknown.writes) queue.unknownAt = clock.time - 1;
}

/** Leaves each image in the layouts in which a recording leaves it. Every image must be at rest by then. */
export function commitLayouts(table: ResourceTable): void {
  for (let i = 0; i < table.imageCount; i++) {
    const { image, current } = table.images[i].layouts as ImageLayouts;
    current.forEach((start, end, layout) => {
      image.layouts.set(start, end, layout);
    });
  }
}
