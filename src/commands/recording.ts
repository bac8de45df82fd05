/**
 * One command buffer while it is being recorded: what is bound in it, and the table of what it reads and writes.
 *
 * A toolkit call gets it from `recordingOf`, checks its arguments, says what it will use, and then records through
 * `command`. The binding gathers the kinds of command that are called on a command buffer, and `end` clears them, so
 * any that a later call finds there are the program's own.
 */

import type * as vk from '../index.ts';
import { ANY_COMMAND, COMMAND_KINDS } from '../runtime/command-kinds.ts';
import {
  ALL_COMMANDS,
  BarrierTracker,
  FULL_BARRIER,
  HOST,
  type LayoutsBefore,
  type ResourceTable,
  type Runs,
  TRANSFER,
  type TrackedResource,
} from '../sync/index.ts';
import { recordBarrier } from './barriers.ts';
import { Bound } from './bound.ts';
import type { BufferSpan, ResourceRange } from './buffer.ts';
import type { BarrierMode, CommandContext, OpenRecording, QueueFacts } from './context.ts';
import { changes } from './dependents.ts';
import { RegionOverride } from './draw-region.ts';
import type { TrackedImage } from './image.ts';
import { publishUserLayouts, submittedLayouts, visibleLayouts } from './image-state.ts';
import type { CommandLifetime, Held } from './lifetime.ts';
import type { Pass } from './passes/pass.ts';
import { leavePool } from './pool.ts';

/**
 * - `submit`: of `submit` or a frame.
 * - `transfers`: of the writes and reads that are gathered. The program never sees its command buffer.
 * - `user`: of a command buffer that the program has allocated, and submits itself.
 */
export type RecordingKind = 'submit' | 'transfers' | 'user';

/** What the program has said that its own next commands touch. */
export interface Declared extends ResourceRange {
  readonly writing: boolean;
}

/** The barriers that the manual promises around a command, even where barriers are manual. */
export interface Guards {
  readonly before?: boolean;
  /** Before the program's own next action, should there be one. */
  readonly after?: boolean;
}

export const GUARDED: Guards = { before: true, after: true };

/** For the calls that are given a command buffer and no context. */
export const recordingByCommandBuffer = new WeakMap<vk.CommandBuffer, Recording>();

const LAYOUTS_BEFORE: Readonly<Record<RecordingKind, LayoutsBefore>> = {
  submit: submittedLayouts,
  transfers: (image) => image.layouts,
  user: visibleLayouts,
};

let lastSerial = 0;

function nextSerial(): number {
  lastSerial = (lastSerial % 0x3fffffff) + 1;
  return lastSerial;
}

/** One object serves many command buffers in turn, each from `start` to `finish`. */
export class Recording implements OpenRecording {
  readonly context: CommandContext;
  readonly tracker: BarrierTracker;
  readonly table: ResourceTable;
  readonly bound = new Bound();
  readonly region = new RegionOverride();
  cmd!: vk.CommandBuffer;
  lifetime!: CommandLifetime;
  kind: RecordingKind = 'user';
  /** Whether the context submits it, and so knows when it has run. */
  isTracked = false;
  isOpen = false;
  /** Known for a tracked one. */
  queue: QueueFacts | undefined = undefined;
  /** Differs for each command buffer that it records. */
  serial = 0;
  /** Differs whenever draws have to look at their resources afresh. */
  stamp = 0;
  /** The toolkit's pass that is being recorded. */
  pass: Pass | undefined = undefined;
  /** What drew last, while nothing else has happened since. Its next draw has little to check. */
  lastDraw: object | undefined = undefined;
  /** The stages at which draws have read and written since the pass began. */
  drawReads = 0;
  drawWrites = 0;
  /** Whether it has something to record before the program's own next command, and is waiting to be told of that. */
  isWatching = false;
  /** From `uses`. It counts only until the toolkit's next call. */
  declared: Declared[] | undefined = undefined;
  #owesBarrier = false;
  /** The command buffer's exposures that are too old to matter. */
  #exposures = 0;
  /** The value of `changes.count` when it last looked. */
  #changes = 0;
  readonly #watcher = (_: string, kinds: number): void => this.#beforeUserCommand(kinds);

  constructor(context: CommandContext) {
    this.context = context;
    this.tracker = new BarrierTracker(context.draws);
    this.table = this.tracker.table;
  }

  get isAutomatic(): boolean {
    return this.tracker.isAutomatic;
  }

  /** For a tracked one, this begins the command buffer. */
  start(lifetime: CommandLifetime, kind: RecordingKind, mode: BarrierMode, queue?: QueueFacts): void {
    const { cmd } = lifetime;
    this.cmd = cmd;
    this.lifetime = lifetime;
    this.kind = kind;
    this.queue = queue;
    this.isTracked = this.tracker.isResolved = kind !== 'user';
    this.serial = this.stamp = nextSerial();
    this.tracker.isAutomatic = mode === 'auto';
    this.table.touchesAll = this.table.startsWithFullBarrier = mode === 'manual';
    this.table.layoutsBefore = LAYOUTS_BEFORE[kind];
    this.isOpen = true;
    this.#exposures = this.isTracked ? cmd.exposures : 0;
    recordingByCommandBuffer.set(cmd, this);
    if (!this.isTracked) return;
    cmd.begin({ flags: 'one-time-submit' });
    if (mode === 'manual') recordBarrier(cmd, FULL_BARRIER);
    cmd.called = 0;
  }

  /** Starts a call of the toolkit, by taking account of the commands that the program has recorded since the last. */
  enter(): void {
    if (this.cmd.called !== 0) this.catchUp();
    this.declared = undefined;
    if (this.#changes === changes.count) return;
    this.#changes = changes.count;
    // A tracked one holds images to the layouts that it found them in, and so need not look again.
    if (!this.isTracked) this.restamp();
  }

  catchUp(): void {
    const { cmd, tracker, declared } = this;
    const kinds = cmd.called;
    this.#clearKinds();
    this.lastDraw = undefined;
    this.bound.forget(kinds);
    if ((kinds & COMMAND_KINDS.action) === 0) return;
    this.table.touchesAll = true;
    this.declared = undefined;
    if (kinds & COMMAND_KINDS.transition) this.context.noteUserTransitions();
    if (this.pass === undefined) this.restamp();
    if (declared === undefined) {
      tracker.noteUserCommands();
      return;
    }
    const { reads, writes } = this.pass ? this.context.draws : { reads: ALL_COMMANDS, writes: ALL_COMMANDS };
    for (const { resource, start, end, writing } of declared) {
      this.note(resource, start, end, reads, writing);
      tracker.noteStages(writing ? 0 : reads, writing ? writes || reads : 0);
    }
  }

  restamp(): void {
    this.stamp = nextSerial();
    this.lastDraw = undefined;
  }

  /** The next command uses a range of a resource. */
  use(resource: TrackedResource, start: number, end: number, stages: number, writing: boolean): void {
    if (writing && resource.pool !== undefined) leavePool(resource);
    if (start < end) this.tracker.use(resource, start, end, stages, writing);
  }

  /** The next command copies to or from some bytes of a buffer. */
  transfer({ tracked, offset, size }: BufferSpan, writing: boolean): void {
    this.holdResource(tracked.held);
    this.use(tracked, offset, offset + size, TRANSFER, writing);
  }

  /** Notes an access inside a pass, where no barrier can come before it. */
  note(resource: TrackedResource, start: number, end: number, stages: number, writing: boolean): void {
    if (writing && resource.pool !== undefined) leavePool(resource);
    if (start < end) this.tracker.note(resource, start, end, stages, writing);
  }

  /** Notes what a draw reads. The draws of one that is not tracked are taken to read anything. */
  noteRead(resource: TrackedResource, start: number, end: number, stages: number): void {
    this.drawReads |= stages;
    if (this.isTracked && start < end) this.tracker.noteRead(resource, start, end, stages);
  }

  /** The layouts in which an image rests after the commands so far. */
  layoutsOf(image: TrackedImage): Runs<vk.ImageLayout> {
    return this.table.find(image)?.layouts ?? this.table.layoutsBefore(image);
  }

  /** Records the barrier for what the next command has said that it uses, and then the command. */
  command(record: (cmd: vk.CommandBuffer) => void, { before, after }: Guards = {}): void {
    this.begin();
    try {
      this.barrier(before);
      record(this.cmd);
      if (after) this.#owesBarrier = true;
    } finally {
      this.end();
    }
  }

  /** Records commands that only set state, or that see to their own synchronisation. */
  stateCommands(record: (cmd: vk.CommandBuffer) => void): void {
    this.begin();
    try {
      record(this.cmd);
    } finally {
      this.end();
    }
  }

  /** `begin`, `barrier` and `end` are the steps of `command`, for draws and dispatches, which make no closure. */
  begin(): void {
    if (!this.isWatching) return;
    this.isWatching = false;
    this.cmd.watchCalls(undefined);
  }

  barrier(guarded = false): void {
    const barrier = this.tracker.plan(guarded);
    if (barrier !== undefined) recordBarrier(this.cmd, barrier);
  }

  end(): void {
    this.lastDraw = undefined;
    if (this.#hasDebts) this.#prepareForProgram();
    if (!this.isTracked && this.table.imageCount > 0) {
      publishUserLayouts(this.table);
      if (this.pass === undefined) this.table.clearLayouts();
    }
    this.#clearKinds();
  }

  /** Has a full barrier put before the program's own next action, should there be one. */
  promiseBarrier(): void {
    this.#owesBarrier = true;
  }

  /** A barrier that the program has asked the toolkit for. */
  noteBarrier(from: number, to: number): void {
    this.tracker.noteBarrier(from, to);
    if (from & to & ALL_COMMANDS) this.#owesBarrier = false;
  }

  /** Leaves things as the program's own actions expect them: every image at rest, and promised barriers recorded. */
  settle(): void {
    if (this.pass !== undefined) return;
    const { cmd, tracker } = this;
    const kinds = cmd.called;
    this.begin();
    this.region.restore(cmd);
    if (this.#owesBarrier) tracker.waitForAll(ALL_COMMANDS);
    this.#owesBarrier = false;
    tracker.restoreLayouts(ALL_COMMANDS);
    this.barrier();
    cmd.called = kinds;
  }

  /** Throws if a pass is being recorded, in which only draws can be. */
  checkOutsidePass(caller: string): void {
    if (this.pass === undefined) return;
    const where = this.pass.name === undefined ? 'render' : `the pass '${this.pass.name}'`;
    throw new Error(`${caller}: cannot be called inside ${where}; call it before or after`);
  }

  beginPass(pass: Pass): void {
    this.pass = pass;
    this.restamp();
  }

  endPass(): void {
    const { tracker, context } = this;
    if (this.isTracked) tracker.noteStages(this.drawReads, this.drawWrites);
    else tracker.noteAnything(context.draws.reads, context.draws.writes);
    this.pass = undefined;
    this.drawReads = this.drawWrites = 0;
    this.restamp();
  }

  /** Keeps something until the commands have run, or for one that is not tracked until its command buffer is reused. */
  hold(thing: Held): void {
    if (thing.heldBy === this.serial) return;
    thing.heldBy = this.serial;
    this.lifetime.hold(thing);
  }

  /** Puts off the destruction of a resource until the commands have run, if the context will know when that is. */
  holdResource(thing: Held | undefined): void {
    if (thing !== undefined && this.isTracked) this.hold(thing);
  }

  /** Brings every image to rest, which completes the table. */
  completeTable(): void {
    this.enter();
    this.#owesBarrier = false;
    this.region.forget();
    this.tracker.restoreLayouts();
    this.command(() => {});
  }

  /** Ends the command buffer. A fence alone does not make the GPU's writes visible to the host, so a barrier does. */
  endCommandBuffer(): void {
    const { cmd, table } = this;
    if (table.touchesAll) recordBarrier(cmd, FULL_BARRIER);
    else if (table.hostWrites !== 0) recordBarrier(cmd, { from: table.hostWrites, to: HOST, transitions: [] });
    cmd.end();
  }

  /** Forgets the command buffer, and makes this ready for another. */
  finish(): void {
    this.begin();
    this.isOpen = this.#owesBarrier = false;
    this.pass = this.lastDraw = this.declared = undefined;
    this.drawReads = this.drawWrites = 0;
    this.tracker.clear();
    this.bound.clear();
    this.region.forget();
    if (recordingByCommandBuffer.get(this.cmd) === this) recordingByCommandBuffer.delete(this.cmd);
  }

  /** Once the raw handle is out, commands can be recorded unseen, so the program may have recorded anything. */
  get #isExposed(): boolean {
    return this.cmd.exposures > this.#exposures;
  }

  #clearKinds(): void {
    this.cmd.called = this.#isExposed ? ANY_COMMAND : 0;
  }

  get #hasDebts(): boolean {
    return this.region.isActive || (this.pass === undefined && (this.#owesBarrier || this.tracker.hasDisplaced));
  }

  /** Pays its debts as late as it can: when the program does record a command, if that can be seen coming. */
  #prepareForProgram(): void {
    if (this.kind === 'transfers') return;
    if (this.isTracked && !this.#isExposed && (this.isAutomatic || this.pass !== undefined)) {
      this.isWatching = true;
      this.cmd.watchCalls(this.#watcher);
      return;
    }
    this.region.restore(this.cmd);
    this.settle();
  }

  #beforeUserCommand(kinds: number): void {
    if (kinds & COMMAND_KINDS.action && this.pass === undefined) this.settle();
    else if (kinds !== 0 && this.region.isActive) {
      const { cmd } = this;
      const earlier = cmd.called;
      this.begin();
      this.region.restore(cmd);
      if (this.#hasDebts) this.#prepareForProgram();
      cmd.called = earlier;
    }
  }
}
