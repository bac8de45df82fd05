/**
 * The barriers of one recording. A command first says what it will read and write, and `flush` then records the one
 * barrier that it needs, if any. What earlier submissions did is not looked at here: see lane.ts.
 */

import type { TrackedImage } from '../commands/image.ts';
import { changed, type Layouts, layoutBarriers, MEMORY_ACCESS, serves } from '../commands/layouts.ts';
import type { Subimage } from '../commands/subimage.ts';
import type * as vk from '../index.ts';
import type { Work } from '../queue/scheduler.ts';
import { Usage } from './access-state.ts';
import { Order, Traffic } from './clock.ts';
import { ALL_COMMANDS, type DrawStages, HOST, reachOf, simplify, TRANSFER } from './stages.ts';

/** The end of a span that covers all of anything. It stays a small integer. */
export const WHOLE = 0x3fffffff;

const MEMORY_BARRIER = [MEMORY_ACCESS];

export function recordBarrier(cmd: vk.CommandBuffer, from: number, to: number, images?: vk.ImageMemoryBarrier[]): void {
  cmd.pipelineBarrier(simplify(from), simplify(to), 0, MEMORY_BARRIER, undefined, images);
}

class Access {
  usage: Usage | undefined = undefined;
  stages = 0;
  writing = false;
  start = 0;
  end = 0;
}

interface Move {
  to: Layouts;
  /** Those that use the image next. */
  stages: number;
}

export class Sync {
  readonly order = new Order();
  /** Every access, and those whose resources are not known. */
  readonly all = new Traffic();
  readonly wild = new Traffic();
  /** The first `touchedCount` are the resources that were used, or their stand-ins. The array is kept for reuse. */
  readonly touched: (Usage | undefined)[] = [];
  touchedCount = 0;
  /** The stages that wrote what the host may read. */
  hostWrites = 0;
  /** Without it, only a command that is `guarded` or moves an image gets a barrier, and that waits for everything. */
  automatic = true;
  /** The program's own command buffers stay open for any time, so they work on stand-ins throughout. */
  ownsUsages = true;
  readonly #cmd: vk.CommandBuffer;
  readonly #work: Work;
  readonly #draws: DrawStages;
  /** The accesses to what a draw could read. */
  readonly #drawable = new Traffic();
  readonly #standIns = new Map<Usage, Usage>();
  /** The images that may not be in their resting layouts. */
  readonly #displaced = new Set<TrackedImage>();
  /** The stages that the program's own barriers have made wait since its last own command. */
  #trusted = 0;

  // What the next command has said so far.
  readonly #accesses: Access[] = [];
  #accessCount = 0;
  readonly #moves = new Map<TrackedImage, Move>();
  #wildReads = 0;
  #wildWrites = 0;
  #from = 0;
  #to = 0;

  constructor(cmd: vk.CommandBuffer, work: Work) {
    this.#cmd = cmd;
    this.#work = work;
    this.#draws = work.draws;
  }

  get hasDisplaced(): boolean {
    return this.#displaced.size > 0;
  }

  /** This recording's marks for a resource. */
  marksOf(usage: Usage): Usage {
    return usage.owner === this ? usage : this.#claim(usage);
  }

  hasTouched(usage: Usage): boolean {
    return usage.owner === this || this.#standIns.has(usage);
  }

  hasWritten(usage: Usage): boolean {
    return this.hasTouched(usage) && this.marksOf(usage).writes !== 0;
  }

  /** Takes this recording's reads of `other` for reads of `usage`. */
  inheritReads(usage: Usage, other: Usage): void {
    if (!this.hasTouched(other)) return;
    const { reads, readTime } = this.marksOf(other);
    const marks = this.marksOf(usage);
    marks.noteRead(reads, Math.max(readTime, marks.reads === 0 ? 0 : marks.readTime));
  }

  /** The next command uses a span of a buffer, or of an image in the layout that it is in. */
  use(usage: Usage, stages: number, writing: boolean, start = 0, end = WHOLE): void {
    if (writing && usage.isPooled) this.#work.unpool(usage);
    if (this.#accessCount === this.#accesses.length) this.#accesses.push(new Access());
    const access = this.#accesses[this.#accessCount++];
    access.usage = this.marksOf(usage);
    access.stages = stages;
    access.writing = writing;
    // Whatever lies beyond is taken for one last byte.
    access.start = Math.min(start, WHOLE - 1);
    access.end = Math.min(end, WHOLE);
  }

  /** The next command uses a part of an image where it rests. */
  useResting(part: Subimage, stages: number, writing: boolean): void {
    const { image } = part;
    if (image.actual !== image.layouts && this.#displaced.has(image)) {
      this.#move(image, part.indices, (index) => image.layouts[index], stages);
    }
    this.use(image.usage, stages, writing, part.start, part.end);
  }

  /** The next command needs a part of an image in `layout`. With `discard` it will write all of it. */
  useIn(part: Subimage, layout: vk.ImageLayout, stages: number, writing: boolean, discard = false): void {
    this.moveTo(part, layout, stages, discard);
    this.use(part.image.usage, stages, writing, part.start, part.end);
  }

  /** The next barrier brings a part of an image to `layout`, for these stages. */
  moveTo({ image, indices }: Subimage, layout: vk.ImageLayout, stages: number, discard: boolean): void {
    const { actual } = image;
    if (discard) image.actual = changed(actual, indices, (index) => (actual[index] === layout ? layout : 'undefined'));
    this.#displaced.add(image);
    this.#move(image, indices, () => layout, stages);
  }

  /** The next command may read and write anything, at these stages. */
  useAnything(reads: number, writes: number): void {
    this.#wildReads |= reads;
    this.#wildWrites |= writes;
  }

  /** Notes that an image no longer rests where it is. */
  displace(image: TrackedImage): void {
    if (image.actual !== image.layouts) this.#displaced.add(image);
  }

  /** The next command is a pass whose draws are not known yet. */
  prepareDraws(): void {
    const { reads, writes } = this.#draws;
    for (const image of this.#displaced) {
      if (image.layouts.some((layout) => serves(layout, false))) this.#putBack(image, this.#draws.shaders);
    }
    const from = this.#drawable.conflicts(this.order, reads, writes) | this.wild.conflicts(this.order, reads, writes);
    if (from !== 0) this.#wait(from, reads);
  }

  /** The next barrier brings every image to rest, for the stages `to`, or else for those that used it last. */
  putBackAll(to = 0): void {
    for (const image of this.#displaced) this.#putBack(image, to || this.marksOf(image.usage).writes || TRANSFER);
  }

  /** The next barrier is from all commands to these stages, whatever conflicts. */
  waitForAll(to: number): void {
    this.#wait(ALL_COMMANDS, to);
  }

  /**
   * Records the barrier for what has been said, and notes those accesses as made. A `guarded` command is one that the
   * manual promises a barrier before, even where they are manual or the program has put in one of its own.
   */
  flush(guarded = false): void {
    const { order } = this;
    const count = this.#accessCount;
    let reads = this.#wildReads;
    let writes = this.#wildWrites;
    if (reads | writes) this.#wait(this.all.conflicts(order, reads, writes), reads | writes);
    for (let i = 0; i < count; i++) {
      const { usage, stages, writing, start, end } = this.#accesses[i];
      this.#wait((usage as Usage).conflicts(order, stages, writing, start, end), stages);
      if (writing) writes |= stages;
      else reads |= stages;
    }
    if (this.wild.reads | this.wild.writes) {
      const trusts = !guarded && this.#moves.size === 0 && ((reads | writes) & ~this.#trusted) === 0;
      this.#wait(this.wild.conflicts(order, reads, writes) & (trusts ? ~ALL_COMMANDS : -1), reads | writes);
    }
    if (this.#from !== 0 || this.#moves.size > 0) this.#waitForOtherSpans();
    if (!this.automatic) {
      this.#from = 0;
      if (guarded || this.#moves.size > 0) this.#wait(ALL_COMMANDS, this.#to | reads | writes);
    }
    if (this.#moves.size > 0) this.#recordMoves();
    else if (this.#from !== 0) this.#record(undefined);
    this.#from = this.#to = 0;
    this.#noteAccesses(reads, writes);
  }

  /** Notes what a draw, or the program's declared commands, did. No barrier can come before it. */
  note(usage: Usage, stages: number, writing: boolean, start = 0, end = WHOLE): void {
    if (writing && usage.isPooled) this.#work.unpool(usage);
    const marks = this.marksOf(usage);
    const { time } = this.order;
    if (!writing) marks.noteRead(stages, time);
    else {
      marks.noteWrite(stages, time, start, end);
      if (marks.hostVisible) this.hostWrites |= stages;
    }
  }

  /** `note` for the commonest case. */
  noteDrawRead(usage: Usage, stages: number): void {
    this.marksOf(usage).noteRead(stages, this.order.time);
  }

  /** The stages of what `note` has been told since the last barrier. */
  noteStages(reads: number, writes: number): void {
    this.all.note(reads, writes, this.order.time);
    this.#drawable.note(reads, writes, this.order.time);
  }

  /** Notes accesses whose resources are not known. */
  noteAnything(reads: number, writes: number): void {
    this.wild.note(reads, writes, this.order.time);
    this.all.note(reads, writes, this.order.time);
    this.hostWrites |= writes;
  }

  noteOwnCommands(): void {
    this.noteAnything(0, ALL_COMMANDS);
    this.#trusted = 0;
  }

  /** A barrier that something else has recorded. The program is taken to know the stages of its own commands. */
  noteBarrier(from: number, to: number): void {
    this.order.add(from, to);
    this.#trusted |= reachOf(to);
  }

  /** A fence alone does not make the GPU's writes visible to the host. */
  showToHost(): void {
    if (this.hostWrites !== 0) recordBarrier(this.#cmd, this.hostWrites, HOST);
  }

  /** Lets go of the resources, and starts again. */
  clear(): void {
    for (let i = 0; i < this.touchedCount; i++) {
      this.touched[i]?.release();
      this.touched[i] = undefined;
    }
    this.touchedCount = this.#accessCount = 0;
    this.hostWrites = this.#trusted = this.#from = this.#to = this.#wildReads = this.#wildWrites = 0;
    this.order.clear();
    this.all.clear();
    this.wild.clear();
    this.#drawable.clear();
    if (this.#standIns.size > 0) this.#standIns.clear();
    if (this.#displaced.size > 0) this.#displaced.clear();
    if (this.#moves.size > 0) this.#moves.clear();
  }

  #claim(usage: Usage): Usage {
    let marks = this.#standIns.size > 0 ? this.#standIns.get(usage) : undefined;
    if (marks !== undefined) return marks;
    marks = usage;
    if (usage.owner !== undefined || !this.ownsUsages) {
      marks = new Usage(usage.hostVisible, usage.drawable, usage);
      this.#standIns.set(usage, marks);
    }
    marks.owner = this;
    this.touched[this.touchedCount++] = marks;
    return marks;
  }

  /** Marks tell spans apart only until the next barrier, so that one has to order the whole of each resource. */
  #waitForOtherSpans(): void {
    for (let i = 0; i < this.#accessCount; i++) {
      const { usage, stages, writing } = this.#accesses[i];
      this.#wait((usage as Usage).conflicts(this.order, stages, writing, 0, WHOLE), stages);
    }
  }

  #wait(from: number, to: number): void {
    if (from === 0 || to === 0) return;
    this.#from |= from;
    this.#to |= to;
  }

  #move(image: TrackedImage, indices: readonly number[], layout: (index: number) => vk.ImageLayout, stages: number) {
    const move = this.#moves.get(image);
    const to = changed(move?.to ?? image.actual, indices, layout);
    if (move || to !== image.actual) this.#moves.set(image, { to, stages: stages | (move?.stages ?? 0) });
  }

  #putBack(image: TrackedImage, stages: number): void {
    const { layouts, actual } = image;
    if (!image.handle.destroyed && layouts.some((layout, index) => layout !== actual[index])) {
      this.#moves.set(image, { to: layouts, stages });
      return;
    }
    image.actual = layouts;
    this.#displaced.delete(image);
  }

  /** A change of layout is a write that the barrier itself makes, so the barrier has to follow every earlier access. */
  #recordMoves(): void {
    const barriers: vk.ImageMemoryBarrier[] = [];
    const moved: [Usage, number][] = [];
    for (const [image, { to, stages }] of this.#moves) {
      const own = layoutBarriers(image, image.actual, to);
      image.actual = to;
      if (to === image.layouts) this.#displaced.delete(image);
      if (own.length === 0) continue;
      barriers.push(...own);
      const marks = this.marksOf(image.usage);
      // Before the first write, the barrier or semaphore that opens the submission stops at these same stages.
      const earlier = marks.reads | (marks.writes || stages) | this.wild.conflicts(this.order, 0, stages);
      this.#wait(earlier | (this.automatic ? 0 : ALL_COMMANDS), stages);
      moved.push([marks, stages]);
    }
    this.#moves.clear();
    if (this.#from === 0) return;
    const to = reachOf(this.#to);
    this.#record(barriers);
    for (const [marks, stages] of moved) {
      // It is dated after its barrier, which orders it only before the stages that wait there.
      marks.noteWrite(stages, this.order.time, 0, WHOLE);
      marks.seen = to;
      this.all.note(0, stages, this.order.time);
      if (marks.drawable && this.#draws.shaders & ~to) this.#drawable.note(0, stages, this.order.time);
    }
    if (moved.length > 0) this.order.time++;
  }

  #record(images: vk.ImageMemoryBarrier[] | undefined): void {
    recordBarrier(this.#cmd, this.#from, this.#to, images);
    this.order.add(this.#from, this.#to);
  }

  #noteAccesses(reads: number, writes: number): void {
    const { time } = this.order;
    let drawableReads = 0;
    let drawableWrites = 0;
    for (let i = 0; i < this.#accessCount; i++) {
      const { usage, stages, writing, start, end } = this.#accesses[i];
      this.note(usage as Usage, stages, writing, start, end);
      if (!usage?.drawable) continue;
      if (writing) drawableWrites |= stages;
      else drawableReads |= stages;
    }
    this.#accessCount = 0;
    this.all.note(reads, writes, time);
    this.#drawable.note(drawableReads, drawableWrites, time);
    if (this.#wildReads | this.#wildWrites) this.noteAnything(this.#wildReads, this.#wildWrites);
    this.#wildReads = this.#wildWrites = 0;
  }
}
