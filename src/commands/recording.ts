/**
 * One command buffer, from its `begin` until the GPU is done with it: what is bound, what has been read and written,
 * and what to release afterwards.
 *
 * A toolkit call gets it from `Work.recordingOf`, checks its arguments, and then records between `open` and `close`.
 * The binding counts the command buffer's calls, so a count that has moved since `close` means the program's own.
 */

import { callAll } from '../checks/index.ts';
import type * as vk from '../index.ts';
import type { QueueFacts } from '../queue/queue-state.ts';
import type { Work } from '../queue/scheduler.ts';
import type { Usage } from '../sync/access-state.ts';
import { ALL_COMMANDS, HOST } from '../sync/stages.ts';
import { recordBarrier, Sync } from '../sync/tracker.ts';
import { Bound } from './bound.ts';
import { changed, layoutBarriers } from './layouts.ts';
import type { Pass } from './passes/record.ts';
import type { Subimage } from './subimage.ts';

export type BarrierMode = 'auto' | 'manual';

/** Something with a count of its users, of which a recording is one. */
export interface Held {
  /** The serial number of the last recording that took it. */
  heldBy: number;
  retain(): unknown;
  release(): void;
}

/** What the program has said that its own next commands touch. */
export interface Declared {
  readonly usage: Usage;
  readonly writing: boolean;
  readonly start: number;
  readonly end: number;
}

/** For the calls that are given a command buffer and no context. */
export const recordingByCommandBuffer = new WeakMap<vk.CommandBuffer, Recording>();

let lastSerial = 0;

function nextSerial(): number {
  lastSerial = (lastSerial % 0x3fffffff) + 1;
  return lastSerial;
}

export class Recording {
  readonly work: Work;
  readonly cmd: vk.CommandBuffer;
  /** Whether the context submits it, and so knows when it has run. Otherwise it ends when `cmd` is begun again. */
  readonly tracked: boolean;
  readonly sync: Sync;
  readonly bound = new Bound();
  /** Known for a tracked one. */
  queue: QueueFacts | undefined = undefined;
  /** Differs for each use of this object. */
  serial = 0;
  /** The command buffer's call count after the toolkit's last command, or -1 if its calls cannot all be counted. */
  count = -1;
  /** Differs whenever draws have to look at their resources afresh. */
  stamp = 0;
  /** Whether it is tracked and not yet submitted. */
  isOpen = false;
  /** Whether it holds gathered transfers, which go out ahead of the other open recordings. */
  goesFirst = false;
  /** Whether it must be taken to touch everything. */
  touchesAll = false;
  /** The toolkit's pass that is being recorded. */
  pass: Pass | undefined = undefined;
  /** What drew last, while nothing else has happened since. Its next draw has little to check. */
  repeater: object | undefined = undefined;
  /** Whether draws note what they use, and the stages at which they have since the pass began. */
  tracksDraws = false;
  drawReads = 0;
  drawWrites = 0;
  /** Changes of layout to make before its first command. */
  readonly ahead: vk.ImageMemoryBarrier[] = [];
  /** The value of `cmd.recordings`, for one that is not tracked. */
  number = 0;
  readonly #held: (Held | undefined)[] = [];
  #heldCount = 0;
  #callbacks: ((executed: boolean) => void)[] = [];
  #undo: (() => void)[] = [];
  #declared: Declared[] | undefined;
  /** Whether the manual promises a barrier between the commands so far and the program's own next one. */
  #owesBarrier = false;
  #isWatching = false;
  /** The command buffer's exposures that are too old to matter. */
  #exposures = 0;
  readonly #beforeOwnCommand = (): void => this.settle();

  constructor(work: Work, cmd: vk.CommandBuffer, tracked: boolean) {
    this.work = work;
    this.cmd = cmd;
    this.tracked = tracked;
    this.sync = new Sync(cmd, work);
    this.sync.ownsUsages = tracked;
  }

  get automatic(): boolean {
    return this.sync.automatic;
  }

  /** For a tracked one, this begins the command buffer. */
  start(mode: BarrierMode, queue?: QueueFacts): void {
    const { cmd } = this;
    this.queue = queue;
    this.serial = this.stamp = nextSerial();
    this.sync.automatic = mode === 'auto';
    this.touchesAll = mode === 'manual';
    this.count = -1;
    recordingByCommandBuffer.set(cmd, this);
    if (!this.tracked) {
      this.number = cmd.recordings;
      return;
    }
    cmd.begin({ flags: 'one-time-submit' });
    if (mode === 'manual') recordBarrier(cmd, ALL_COMMANDS, ALL_COMMANDS | HOST);
    this.#exposures = cmd.exposures;
    this.count = cmd.called = 0;
    this.isOpen = true;
  }

  /** Takes account of the commands that the program has recorded since the toolkit's last. */
  catchUp(): void {
    const { cmd, sync } = this;
    if (this.count === cmd.called) return;
    this.count = cmd.exposures > this.#exposures ? -1 : 0;
    cmd.called = 0;
    this.repeater = undefined;
    this.touchesAll = true;
    this.work.noteOwnCommands();
    this.bound.forget();
    if (!this.#declared) sync.noteOwnCommands();
    else {
      const { reads, writes } = this.pass ? this.work.draws : { reads: ALL_COMMANDS, writes: ALL_COMMANDS };
      for (const { usage, writing, start, end } of this.#declared) {
        sync.note(usage, reads, writing, start, end);
        sync.noteStages(writing ? 0 : reads, writing ? writes || reads : 0);
      }
      this.#declared = undefined;
    }
  }

  declare(accesses: readonly Declared[]): void {
    this.#declared = [...(this.#declared ?? []), ...accesses];
  }

  open(): void {
    if (!this.#isWatching) return;
    this.#isWatching = false;
    this.cmd.watchCalls(undefined);
  }

  close(): void {
    this.repeater = undefined;
    if (this.pass === undefined && (this.#owesBarrier || this.sync.hasDisplaced)) this.#prepareForProgram();
    if (this.count >= 0) this.count = this.cmd.called = 0;
  }

  /** After `close`: lets `repeater` record draws with no `open` and `close`, if they would have nothing to do. */
  allowRepeats(repeater: object): void {
    if (!this.#isWatching && !this.work.isNested) this.repeater = repeater;
  }

  /** Has a full barrier put before the program's own next command, should there be one. */
  promiseBarrier(): void {
    this.#owesBarrier = true;
  }

  /** A barrier that the program has asked the toolkit for. */
  noteBarrier(from: number, to: number): void {
    this.sync.noteBarrier(from, to);
    if (from & to & ALL_COMMANDS) this.#owesBarrier = false;
  }

  /** Leaves things as the program's own commands expect them: every image at rest, and promised barriers recorded. */
  settle(): void {
    if (this.pass !== undefined) return;
    const { cmd, sync } = this;
    const isCaughtUp = this.count === cmd.called;
    this.open();
    if (this.#owesBarrier) sync.waitForAll(ALL_COMMANDS);
    this.#owesBarrier = false;
    sync.putBackAll(ALL_COMMANDS);
    sync.flush();
    if (isCaughtUp) this.count = cmd.called = 0;
  }

  /** Throws if a pass is being recorded, in which only draws can be. */
  checkOutsidePass(caller: string): void {
    if (this.pass === undefined) return;
    const where = this.pass.name === undefined ? 'render' : `the pass '${this.pass.name}'`;
    throw new Error(`${caller}: cannot be called inside ${where}; call it before or after`);
  }

  beginPass(pass: Pass): void {
    this.pass = pass;
    this.stamp = nextSerial();
    this.tracksDraws = this.tracked && this.automatic;
  }

  endPass(): void {
    const { sync, work } = this;
    if (this.tracksDraws) sync.noteStages(this.drawReads, this.drawWrites);
    else sync.noteAnything(work.draws.reads, work.draws.writes);
    this.pass = undefined;
    this.stamp = nextSerial();
    this.tracksDraws = false;
    this.drawReads = this.drawWrites = 0;
  }

  /** Moves a part of an image before the first command, which can be done only if no command so far has used it. */
  moveAhead(part: Subimage, layout: vk.ImageLayout): boolean {
    const { image } = part;
    if (image.usage.isPooled) this.work.unpool(image.usage);
    const indices = part.indices.filter((index) => image.layouts[index] !== layout);
    const isUnused = !this.touchesAll && !image.isMovedBy(this) && !this.sync.hasTouched(image.usage);
    if (!this.tracked || !(isUnused || indices.every((index) => image.isUndefinedThroughout(this, index))))
      return false;
    image.enter(this);
    const to = changed(image.actual, indices, () => layout);
    this.ahead.push(...layoutBarriers(image, image.actual, to));
    image.moved(indices, layout);
    return true;
  }

  hold(thing: Held): void {
    if (thing.heldBy === this.serial) return;
    thing.heldBy = this.serial;
    thing.retain();
    this.#held[this.#heldCount++] = thing;
  }

  /** Calls back when a tracked one has run, or never will. */
  onComplete(callback: (executed: boolean) => void): void {
    this.#callbacks.push(callback);
  }

  onAbandon(undo: () => void): void {
    if (this.tracked) this.#undo.push(undo);
  }

  /** Brings every image to rest. Nothing more is to be recorded but by `end`. */
  finishCommands(): void {
    this.catchUp();
    this.open();
    this.#owesBarrier = false;
    this.sync.putBackAll();
    this.sync.flush();
    this.close();
  }

  end(closeFully: boolean): void {
    if (closeFully) recordBarrier(this.cmd, ALL_COMMANDS, ALL_COMMANDS | HOST);
    else this.sync.showToHost();
    this.cmd.end();
  }

  /** Forgets all that only recording needs. */
  seal(): void {
    this.open();
    this.isOpen = this.#owesBarrier = this.tracksDraws = false;
    this.pass = this.repeater = this.#declared = undefined;
    this.count = -1;
    this.drawReads = this.drawWrites = this.ahead.length = 0;
    this.sync.clear();
    this.bound.clear();
    if (recordingByCommandBuffer.get(this.cmd) === this) recordingByCommandBuffer.delete(this.cmd);
  }

  /** Calls back, and releases what it held. Returns what the callbacks threw. */
  complete(executed: boolean): unknown[] {
    const undo = this.#undo;
    const callbacks = this.#callbacks;
    if (undo.length > 0) this.#undo = [];
    if (!executed) for (const step of undo.reverse()) step();
    if (callbacks.length > 0) this.#callbacks = [];
    const errors = callbacks.length === 0 ? [] : callAll(callbacks.map((callback) => () => callback(executed)));
    for (let i = 0; i < this.#heldCount; i++) {
      this.#held[i]?.release();
      this.#held[i] = undefined;
    }
    this.#heldCount = 0;
    return errors;
  }

  /** Settles as late as it can: when the program does record a command, if that can be seen coming. */
  #prepareForProgram(): void {
    if (this.goesFirst) {
      // Another recording may use these images next, and no command of the program's own comes in between.
      this.#owesBarrier = false;
      this.sync.putBackAll();
      this.sync.flush();
    } else if (!this.tracked || !this.automatic || this.count < 0) this.settle();
    else if (!this.#isWatching) {
      this.#isWatching = true;
      this.cmd.watchCalls(this.#beforeOwnCommand);
    }
  }
}
