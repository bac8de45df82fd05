/**
 * Chooses the barriers inside one recording, and fills its table. A command first says what it will read and write, and
 * `plan` then gives the one barrier that it needs, if any. What earlier submissions did is the business of resolve.ts.
 */

import type { ImageLayout } from '../index.ts';
import { READ, TRANSITION, WRITE } from './access-state.ts';
import { type ImageLayouts, serves, type Transition } from './image-layouts.ts';
import type { ImageResource, TrackedResource } from './resource.ts';
import { StageAccesses } from './stage-accesses.ts';
import { ALL_COMMANDS, type DrawStages, reachOf, TRANSFER } from './stages.ts';
import { ResourceTable, type TableEntry } from './table.ts';

/** A barrier on all memory between two masks of stages, which may change layouts too. */
export interface Barrier {
  readonly from: number;
  readonly to: number;
  readonly transitions: readonly Transition[];
}

class Access {
  entry!: TableEntry;
  start = 0;
  end = 0;
  stages = 0;
  writing = false;
}

export class BarrierTracker {
  readonly table = new ResourceTable();
  /** Without it, only a command that is guarded or moves an image gets a barrier, and that waits for everything. */
  isAutomatic = true;
  /** Whether the table will be resolved, so that its submission can open with any layouts that it asks for. */
  isResolved = true;
  readonly #draws: DrawStages;
  /** The accesses to what a draw could read. */
  readonly #drawable = new StageAccesses();
  /** The images that may be away from their resting layouts, and those of them that shaders could read there. */
  readonly #displaced = new Set<ImageLayouts>();
  readonly #displacedFromShaders = new Set<ImageLayouts>();
  /** The stages that the program's own barriers have made wait since its last own command. */
  #trusted = 0;

  // What the next command has said so far.
  readonly #accesses: Access[] = [];
  #accessCount = 0;
  readonly #moving = new Set<ImageLayouts>();
  #unknownReads = 0;
  #unknownWrites = 0;
  #from = 0;
  #to = 0;
  /** What `plan` returns, which is valid until its next call. */
  readonly #barrier = { from: 0, to: 0, transitions: [] as Transition[] };

  constructor(draws: DrawStages) {
    this.#draws = draws;
  }

  get hasDisplaced(): boolean {
    return this.#displaced.size > 0;
  }

  /** The next command uses a range of a resource. */
  use(resource: TrackedResource, start: number, end: number, stages: number, writing: boolean): void {
    if (this.#accessCount === this.#accesses.length) this.#accesses.push(new Access());
    const access = this.#accesses[this.#accessCount++];
    access.entry = this.table.entryOf(resource);
    access.start = start;
    access.end = end;
    access.stages = stages;
    access.writing = writing;
  }

  /** The next command may read and write anything, at these stages. */
  useAnything(reads: number, writes: number): void {
    this.#unknownReads |= reads;
    this.#unknownWrites |= writes;
  }

  /** The next command needs a range of an image in this layout. With `discards`, it does not need the contents. */
  need(image: ImageResource, start: number, end: number, layout: ImageLayout, stages: number, discards = false): void {
    const layouts = this.table.layoutsOf(image);
    for (let at = start, next = 0; at < end; at = next) {
      next = Math.min(end, layouts.wanted.endAt(at));
      const other = layouts.wanted.at(at);
      layouts.wanted.set(at, next, {
        layout,
        stages: stages | (other?.layout === layout ? other.stages : 0),
        discards,
      });
    }
    this.#moving.add(layouts);
  }

  /** The next command needs a range of an image in its resting layouts. */
  needResting(image: ImageResource, start: number, end: number, stages: number): void {
    const layouts = this.table.layoutsOf(image);
    for (let at = start, next = 0; at < end; at = next) {
      next = Math.min(end, layouts.home.endAt(at));
      const home = layouts.home.at(at);
      if (home === undefined) layouts.pin(at, next);
      else this.need(image, at, next, home, stages);
    }
  }

  /** Changes where a range of an image rests. */
  rest(image: ImageResource, start: number, end: number, layout: ImageLayout): void {
    const layouts = this.table.layoutsOf(image);
    layouts.rest(start, end, layout);
    this.#noteDisplaced(layouts, serves(layout, false));
  }

  /** The next barrier brings every image to rest, for the stages `to`, or else for those that used it last. */
  restoreLayouts(to = 0): void {
    if (this.#displaced.size === 0) return;
    for (const layouts of this.#displaced) this.#restore(layouts, to);
  }

  /** The next command is a pass, whose draws are not known yet. */
  prepareDraws(): void {
    const { reads, writes, shaders } = this.#draws;
    const { clock, unknown } = this.table;
    for (const layouts of this.#displacedFromShaders) this.#restore(layouts, shaders);
    this.#wait(this.#drawable.conflicts(clock, reads, writes) | unknown.conflicts(clock, reads, writes), reads);
  }

  /** The next barrier is from all commands to these stages, whatever conflicts. */
  waitForAll(to: number): void {
    this.#wait(ALL_COMMANDS, to);
  }

  /**
   * Gives the barrier for what has been said, and notes those accesses as made. A `guarded` command is one that the
   * manual promises a barrier before, even where barriers are manual or the program has put in one of its own.
   */
  plan(guarded = false): Barrier | undefined {
    const { clock, all, unknown } = this.table;
    const barrier = this.#barrier;
    if (barrier.transitions.length > 0) barrier.transitions = [];
    let reads = this.#unknownReads;
    let writes = this.#unknownWrites;
    if (reads | writes) this.#wait(all.conflicts(clock, reads, writes), reads | writes);
    for (let i = 0; i < this.#accessCount; i++) {
      const { entry, start, end, stages, writing } = this.#accesses[i];
      this.#wait(entry.last.conflicts(clock, start, end, stages, writing), stages);
      if (writing) writes |= stages;
      else reads |= stages;
    }
    const moves = this.#moving.size > 0 && this.#planTransitions(barrier.transitions);
    if (unknown.reads | unknown.writes) {
      const trusts = !guarded && !moves && ((reads | writes) & ~this.#trusted) === 0;
      this.#wait(unknown.conflicts(clock, reads, writes) & (trusts ? ~ALL_COMMANDS : -1), reads | writes);
    }
    if (!this.isAutomatic) {
      this.#from = 0;
      if (guarded || moves) this.#wait(ALL_COMMANDS, this.#to | reads | writes);
    }
    barrier.from = this.#from;
    barrier.to = this.#to;
    this.#from = this.#to = 0;
    if (barrier.from !== 0) clock.add(barrier.from, barrier.to);
    if (barrier.transitions.length > 0) this.#noteTransitions(barrier.transitions);
    this.#noteAccesses(reads, writes);
    return barrier.from === 0 ? undefined : barrier;
  }

  /** Notes what a draw, or a command that the program has declared, did. No barrier can come before it. */
  note(resource: TrackedResource, start: number, end: number, stages: number, writing: boolean): void {
    this.table.note(this.table.entryOf(resource), writing ? WRITE : READ, stages, start, end);
  }

  /** `note` for a read that is likely to be repeated. */
  noteRead(resource: TrackedResource, start: number, end: number, stages: number): void {
    const { table } = this;
    const entry = table.entryOf(resource);
    const { time } = table.clock;
    const known = entry.drawTime === time && entry.drawStart <= start && entry.drawEnd >= end ? entry.drawStages : 0;
    if ((stages & ~known) === 0) return;
    entry.drawTime = time;
    entry.drawStages = known | stages;
    entry.drawStart = start;
    entry.drawEnd = end;
    table.noteDrawRead(entry, stages, start, end);
  }

  /** The stages of what `note` and `noteRead` have been told since the last barrier. */
  noteStages(reads: number, writes: number): void {
    const { all, clock } = this.table;
    all.note(reads, writes, clock.time);
    this.#drawable.note(reads, writes, clock.time);
  }

  /** Notes accesses whose resources are not known. */
  noteAnything(reads: number, writes: number): void {
    const { table } = this;
    table.unknown.note(reads, writes, table.clock.time);
    table.all.note(reads, writes, table.clock.time);
    table.hostWrites |= writes;
  }

  /** Notes commands of the program's own, of which nothing is known. */
  noteUserCommands(): void {
    this.noteAnything(0, ALL_COMMANDS);
    this.#trusted = 0;
  }

  /** Notes a barrier that the program has asked for. It is taken to know the stages of its own commands. */
  noteBarrier(from: number, to: number): void {
    this.table.clock.add(from, to);
    this.#trusted |= reachOf(to);
  }

  /** Makes it ready for another recording. */
  clear(): void {
    this.table.clear();
    this.#drawable.clear();
    this.#accessCount = this.#trusted = this.#from = this.#to = this.#unknownReads = this.#unknownWrites = 0;
    if (this.#displaced.size > 0) this.#displaced.clear();
    if (this.#displacedFromShaders.size > 0) this.#displacedFromShaders.clear();
    if (this.#moving.size > 0) this.#moving.clear();
  }

  #wait(from: number, to: number): void {
    if (from === 0 || to === 0) return;
    this.#from |= from;
    this.#to |= to;
  }

  #noteDisplaced(layouts: ImageLayouts, isFromShaders: boolean): void {
    if (layouts.home.isEmpty) {
      this.#displaced.delete(layouts);
      this.#displacedFromShaders.delete(layouts);
      return;
    }
    this.#displaced.add(layouts);
    if (isFromShaders) this.#displacedFromShaders.add(layouts);
  }

  /** Asks for an image's resting layouts, except where the next command wants another. */
  #restore(layouts: ImageLayouts, to: number): void {
    const { image, home, wanted } = layouts;
    const { last } = this.table.entryOf(image);
    home.forEach((start, end, layout) => {
      const stages = to || last.stagesIn(this.table.clock, start, end) || TRANSFER;
      for (let at = start, next = 0; at < end; at = next) {
        next = Math.min(end, wanted.endAt(at));
        if ((wanted.at(at)?.layout ?? layout) === layout) this.need(image, at, next, layout, stages);
      }
    });
    this.#moving.add(layouts);
  }

  /** Returns whether the next command needs any layout changed, be it here or at the start of the submission. */
  #planTransitions(transitions: Transition[]): boolean {
    const { clock, unknown, touchesAll } = this.table;
    const hasUnknown = (unknown.reads | unknown.writes) !== 0;
    // A command whose resources are not known may have used an image in its resting layout.
    const opens = { filled: this.isResolved && !touchesAll && !hasUnknown, empty: this.isResolved };
    let moves = false;
    for (const layouts of this.#moving) {
      let isFromShaders = false;
      layouts.wanted.forEach((start) => {
        isFromShaders ||= serves(layouts.at(start), false);
      });
      moves = layouts.move(transitions, opens) || moves;
      this.#noteDisplaced(layouts, isFromShaders);
    }
    this.#moving.clear();
    // A transition is a write that the barrier itself makes, so the barrier has to follow every earlier access. Other
    // barriers and semaphores stop at the transition's own stages, and it reaches what they waited for through those.
    for (const { image, start, end, stages } of transitions) {
      const { last } = this.table.entryOf(image);
      const chained = hasUnknown || !last.isCovered(clock, start, end) ? stages : 0;
      this.#wait(last.stagesIn(clock, start, end) | unknown.conflicts(clock, 0, stages) | chained, stages);
    }
    return moves;
  }

  #noteTransitions(transitions: readonly Transition[]): void {
    const { table } = this;
    const { time } = table.clock;
    for (const { image, start, end, stages } of transitions) {
      const entry = table.entryOf(image);
      table.note(entry, TRANSITION, stages, start, end);
      entry.last.supersede(start, end, stages, time);
      table.all.note(0, stages, time);
      if (image.isDrawable && this.#draws.shaders & ~reachOf(stages)) this.#drawable.note(0, stages, time);
    }
  }

  #noteAccesses(reads: number, writes: number): void {
    const { table } = this;
    const { time } = table.clock;
    let drawableReads = 0;
    let drawableWrites = 0;
    for (let i = 0; i < this.#accessCount; i++) {
      const { entry, start, end, stages, writing } = this.#accesses[i];
      table.note(entry, writing ? WRITE : READ, stages, start, end);
      if (writing) entry.last.supersede(start, end, stages, time);
      if (!entry.resource.isDrawable) continue;
      if (writing) drawableWrites |= stages;
      else drawableReads |= stages;
    }
    this.#accessCount = 0;
    table.all.note(reads, writes, time);
    this.#drawable.note(drawableReads, drawableWrites, time);
    if (this.#unknownReads | this.#unknownWrites) this.noteAnything(this.#unknownReads, this.#unknownWrites);
    this.#unknownReads = this.#unknownWrites = 0;
  }
}
