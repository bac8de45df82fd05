import { COMMAND_COUNT } from '../generated/signatures.ts';
import type { Dispatch } from './handles/dispatch.ts';
import type { Handle } from './handles/handle.ts';
import type { Mapping } from './handles/mapping.ts';
import type { Viewed, Watcher } from './handles/watch.ts';

/** Where a handle keeps its state. A symbol does not survive cloning, so a copy cannot pass for a handle. */
export const STATE: unique symbol = Symbol('state');

/** Scopes are multiples of this, and kind ids are less, so that their sum tells both. */
export const SCOPE_STEP = 128;
/** The scope of calls that have no instance. */
export const GLOBAL_SCOPE = SCOPE_STEP;
/** The key of a destroyed handle. */
export const DEAD = 0;
/** The key of a live handle that has to take the slow path. No call's scope matches it. */
export const GUARDED = 1;
/** Words for each command in a function table: the pointer's two halves, the signature id, and its records' head. */
export const ENTRY_WORDS = 4;
/** The function table of a handle whose methods have to take the slow path. */
export const NO_COMMANDS: readonly number[] = Array.from(new Int32Array(COMMAND_COUNT * ENTRY_WORDS));

/** What the registry says about a handle type. */
export interface HandleKind {
  readonly id: number;
  readonly name: string;
  readonly objectType: string;
  readonly parent?: HandleKind;
  /** Whether it has commands of its own. */
  readonly dispatchable?: boolean;
  /** The command that destroys it, and whether that takes the handle alone, with its device, or with its pool. */
  readonly destroy?: { readonly command: number; readonly form: 'self' | 'child' | 'pooled'; readonly arity: number };
  /** For a pooled handle: the flag without which its pool cannot free it. */
  readonly freeFlag?: number;
  readonly isMessenger?: boolean;
  /** Set when the class is defined. */
  create?: new (
    state: HandleState,
  ) => Handle;
}

/**
 * - `owned`: destroying the object destroys it in Vulkan.
 * - `imported`: made elsewhere, so destroying the object only forgets it.
 * - `borrowed`: it lasts as long as its parent or its loan, and `destroy()` does nothing.
 */
export type Ownership = 'owned' | 'imported' | 'borrowed';

/** What few handles have. */
export class HandleExtras {
  name: string | undefined;
  allocator: Uint8Array | undefined;
  /** The user's memory that the object was created with, which it may go on using. */
  views: readonly Uint8Array[] | undefined;
  /** Children that the driver hands out again and again, by kind and value. */
  retrieved: Map<string, HandleState> | undefined;
  mapping: Mapping | undefined;
  /** Waits for an async call that must have the handle to itself to be out of the driver. */
  waitForTurn: (() => void) | undefined;
  /** Told of each command before it is written. See watch.ts. */
  watcher: Watcher | undefined;
  viewed: Viewed | undefined;
  /** How often the raw value has been given out. */
  exposures = 0;
  /** Whether another thread still uses it. */
  isLent: (() => boolean) | undefined;
  /** For a shared pool: how often any thread has reset it, and how many of those times this one knows of. */
  resets: { readonly counter: Int32Array; known: number } | undefined;
  /** Run when the JavaScript object dies, and when the Vulkan object has gone. */
  readonly afterKill: (() => void)[] = [];
  readonly afterFree: (() => void)[] = [];
}

/**
 * The same shape for every kind of handle, so that code which reads it stays monomorphic. A field that is only declared
 * is never undefined, which lets V8 keep it as a plain integer.
 */
export class HandleState {
  /** Scope plus kind id while the handle is alive: one comparison checks class, device and life. */
  declare key: number;
  declare readonly low: number;
  declare readonly high: number;
  declare readonly scope: number;
  /** The function table, for a dispatchable handle. */
  declare commands: readonly number[];
  declare readonly kind: HandleKind;
  declare readonly dispatch: Dispatch;
  declare readonly parent: HandleState | undefined;
  declare readonly ownership: Ownership;
  declare readonly object: Handle;

  /** Children are a linked list, so that destroying one takes constant time. */
  newestChild: HandleState | undefined = undefined;
  older: HandleState | undefined = undefined;
  newer: HandleState | undefined = undefined;

  /** How many pending calls use this handle or one below it. */
  pins = 0;
  isFreed = false;
  /** The kinds of command that have been called on it since this was last cleared. See command-kinds.ts. */
  called = 0;
  /** For a command buffer: its viewport and scissor, laid out as `KEPT_STATE` says. */
  kept: Int32Array | undefined = undefined;
  /** The one number that some kinds keep: a size, a pool's flags, a version, the last recording. -1 if none. */
  detail = -1;
  extras: HandleExtras | undefined = undefined;

  constructor(
    kind: HandleKind,
    low: number,
    high: number,
    parent: HandleState | undefined,
    dispatch: Dispatch,
    ownership: Ownership,
  ) {
    this.key = dispatch.scope + kind.id;
    this.low = low;
    this.high = high;
    this.scope = dispatch.scope;
    this.commands = kind.dispatchable ? dispatch.tableFor(kind) : NO_COMMANDS;
    this.kind = kind;
    this.dispatch = dispatch;
    this.parent = parent;
    this.ownership = ownership;
    this.object = new (kind.create as NonNullable<HandleKind['create']>)(this);
    if (parent === undefined) return;
    this.older = parent.newestChild;
    if (this.older !== undefined) this.older.newer = this;
    parent.newestChild = this;
  }

  get isAlive(): boolean {
    return this.key !== DEAD;
  }

  get value(): bigint {
    return (BigInt(this.high >>> 0) << 32n) | BigInt(this.low >>> 0);
  }

  /** The class, and the name if it has one. */
  get label(): string {
    return this.extras?.name ? `${this.kind.name} '${this.extras.name}'` : this.kind.name;
  }

  needExtras(): HandleExtras {
    this.extras ??= new HandleExtras();
    return this.extras;
  }

  /** Newest first. */
  children(): HandleState[] {
    const children: HandleState[] = [];
    for (let child = this.newestChild; child !== undefined; child = child.older) children.push(child);
    return children;
  }

  /** This handle or the nearest above it of that kind. */
  closest(kind: HandleKind): HandleState | undefined {
    return this.kind === kind ? this : this.parent?.closest(kind);
  }

  leaveParent(): void {
    const { parent, older, newer } = this;
    if (older !== undefined) older.newer = newer;
    if (newer !== undefined) newer.older = older;
    else if (parent !== undefined) parent.newestChild = older;
    this.older = this.newer = undefined;
  }
}

/** The state of what may be a handle. Generated code calls the property directly, to keep each site monomorphic. */
export function stateOf(value: unknown): HandleState | undefined {
  const state = (value as MaybeHandle)?.[STATE];
  return state instanceof HandleState ? state : undefined;
}

export type MaybeHandle = { readonly [STATE]?: HandleState } | null | undefined;
