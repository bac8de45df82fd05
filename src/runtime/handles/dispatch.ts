import * as kinds from '../../generated/kinds.ts';
import { loaderEntryPoint } from '../backends/loader.ts';
import { ANY_COMMAND } from '../command-kinds.ts';
import { putString } from '../encoding/put-data.ts';
import { describe } from '../faults.ts';
import {
  ENTRY_WORDS,
  GLOBAL_SCOPE,
  type HandleKind,
  type HandleState,
  NO_COMMANDS,
  SCOPE_STEP,
} from '../handle-state.ts';
import { loadPart } from '../parts.ts';
import { abandon, currentCall, finish, invoke, open, openCall, writeHeader } from '../stream/call.ts';
import { headFor } from '../stream/records.ts';
import { RETURN_VALUE, stream } from '../stream/stream.ts';
import { whilePinned } from './pins.ts';

/** A row of the generated table. A command's id is its position. */
export type CommandInfo = readonly [
  method: string,
  /** The C name, then its aliases. */
  names: readonly string[],
  signature: number,
  receiver: HandleKind | undefined,
  providers: string,
];

let commands: readonly CommandInfo[] | undefined;
let commandIds: Map<string, number> | undefined;

export function allCommands(): readonly CommandInfo[] {
  commands ??= loadPart<string>('command-table')
    .trim()
    .split('\n')
    .map((row) => {
      const [method, names, signature, receiver, providers] = row.trim().split('|');
      return [method, names.split(' '), Number(signature), Reflect.get(kinds, receiver), providers];
    });
  return commands;
}

export function commandId(cName: string): number {
  commandIds ??= new Map(allCommands().flatMap(([, names], id) => names.map((name) => [name, id] as const)));
  return commandIds.get(cName) as number;
}

/**
 * Calls `vkGetInstanceProcAddr` or `vkGetDeviceProcAddr`, which have one signature.
 * What callbacks throw meanwhile is added to `thrown`, if that is given, and does not stop it.
 */
export function getProcAddr(getter: bigint, owner: HandleState | undefined, name: string, thrown?: unknown[]): bigint {
  const at = openCall(GLOBAL_SCOPE, getter, allCommands()[commandId('vkGetInstanceProcAddr')][2], 2);
  try {
    if (owner) putState(at + 16, owner);
    putString(at + 24, name, 'name');
    const address = invoke(at).u64(RETURN_VALUE);
    if (thrown && stream.call) thrown.push(...stream.call.thrown.splice(0));
    return finish(address);
  } catch (error) {
    throw abandon(error, 'getInstanceProcAddr');
  }
}

export function putState(at: number, state: HandleState): void {
  const { i32 } = stream;
  i32[at >> 2] = state.low;
  i32[(at >> 2) + 1] = state.high;
}

/** Scopes are used again, so that they stay small integers however many devices come and go. */
const dispatches: (Dispatch | undefined)[] = [undefined];

/** The function pointers of one instance or device, each looked up when it is first called. */
export class Dispatch {
  readonly scope: number;
  /** The instance or device. Only the global commands have none. */
  owner: HandleState | undefined = undefined;
  /** One table for each class, so that a method called on an object of another class finds nothing. */
  readonly #tables: (number[] | undefined)[] = [];
  #getter: bigint | undefined;

  constructor() {
    const free = dispatches.indexOf(undefined, 1);
    const index = free < 0 ? dispatches.length : free;
    dispatches[index] = this;
    this.scope = index * SCOPE_STEP;
  }

  static ofScope(scope: number): Dispatch {
    return dispatches[Math.abs(scope) / SCOPE_STEP] as Dispatch;
  }

  retire(): void {
    dispatches[this.scope / SCOPE_STEP] = undefined;
  }

  tableFor(kind: HandleKind | undefined): number[] {
    return this.#tables[kind?.id ?? 0] ?? this.#addTable(kind?.id ?? 0);
  }

  #addTable(index: number): number[] {
    const table = NO_COMMANDS.slice();
    this.#tables[index] = table;
    return table;
  }

  #addressOf(name: string, thrown?: unknown[]): bigint {
    const { owner } = this;
    this.#getter ??=
      owner?.kind === kinds.Device
        ? getProcAddr(loaderEntryPoint(), owner.closest(kinds.Instance), 'vkGetDeviceProcAddr', thrown)
        : loaderEntryPoint();
    return this.#getter === 0n ? 0n : getProcAddr(this.#getter, owner, name, thrown);
  }

  /** The table that holds the command, under whichever of its names the driver has; undefined if it has none. */
  load(command: number, thrown?: unknown[]): number[] | undefined {
    const info = allCommands()[command];
    const table = this.tableFor(info[3]);
    const entry = command * ENTRY_WORDS;
    if ((table[entry] | table[entry + 1]) !== 0) return table;
    const address = this.#find(this.#namesInOrder(info), thrown);
    if (address === 0n) return undefined;
    table[entry] = Number(address & 0xffffffffn) | 0;
    table[entry + 1] = Number(address >> 32n) | 0;
    table[entry + 2] = info[2];
    table[entry + 3] = headFor(table[entry], table[entry + 1], info[2]);
    return table;
  }

  /** The loader has an address for a core command whatever the instance's version, so below it that name comes last. */
  #namesInOrder([, names, , , providers]: CommandInfo): readonly string[] {
    const asked = this.owner?.closest(kinds.Instance)?.detail ?? -1;
    const core = /^Vulkan (\d+)\.(\d+)/.exec(providers);
    const isTooNew = core !== null && asked >= 0 && asked < ((Number(core[1]) << 22) | (Number(core[2]) << 12));
    return isTooNew ? [...names.slice(1), names[0]] : names;
  }

  #find(names: readonly string[], thrown?: unknown[]): bigint {
    const first = (): bigint => names.reduce((address, name) => address || this.#addressOf(name, thrown), 0n);
    return this.owner ? whilePinned(this.owner, first) : first();
  }
}

const globalDispatch = new Dispatch();

export function notLoaded(command: number, reason?: string): Error {
  const [method, [cName], , receiver, providers] = allCommands()[command];
  const advice = receiver ? ', which must be supported and enabled when the instance or device is created' : '';
  const message = `${method}: ${cName} is not loaded; it is provided by ${providers}${reason ?? advice}`;
  return Object.assign(new Error(message), { code: 'ERR_COMMAND_NOT_LOADED' });
}

function openCommand(dispatch: Dispatch, command: number, argumentCount: number): number {
  // A callback that throws during the lookup must not keep a destroy from the driver, so this call throws it.
  const thrown: unknown[] = [];
  const table = dispatch.load(command, thrown);
  if (table === undefined) throw notLoaded(command);
  const entry = command * ENTRY_WORDS;
  open(dispatch.scope);
  if (thrown.length > 0) currentCall().thrown.push(...thrown);
  return writeHeader(table[entry], table[entry + 1], table[entry + 2], argumentCount);
}

/** Opens a call of a command that has no handle. */
export function beginGlobal(command: number, argumentCount: number): number {
  return openCommand(globalDispatch, command, argumentCount);
}

/** Opens a call that the runtime makes for itself, on a handle that may already be dead to the user. */
export function beginUnchecked(receiver: HandleState, command: number, argumentCount: number): number {
  const at = openCommand(receiver.dispatch, command, argumentCount);
  putState(at + 16, receiver);
  return at;
}

export function checkReceiver(receiver: HandleState | undefined, command: number): asserts receiver is HandleState {
  const [method, , , kind] = allCommands()[command];
  if (receiver === undefined || receiver.kind !== kind) {
    throw new TypeError(`${method}: this is a method of ${kind?.name}, called on ${describe(receiver?.object ?? {})}`);
  }
  if (!receiver.isAlive) throw new TypeError(`${method}: this ${receiver.label} was destroyed`);
}

/** Checks a receiver and finds its command. Finding it is a call, in which a callback can destroy the receiver. */
export function prepareReceiver(receiver: HandleState, command: number, bits = ANY_COMMAND): void {
  checkReceiver(receiver, command);
  receiver.extras?.watcher?.(allCommands()[command][0], bits);
  receiver.called |= bits;
  const isLoaded = receiver.dispatch.load(command) !== undefined;
  checkReceiver(receiver, command);
  if (!isLoaded) throw notLoaded(command);
}

function beginSlowly(receiver: HandleState, command: number, argumentCount: number, bits: number): number {
  prepareReceiver(receiver, command, bits);
  receiver.extras?.waitForTurn?.();
  return beginUnchecked(receiver, command, argumentCount);
}

/**
 * Opens a call of a handle's method, with the handle as its first argument, and says where the call starts. `bits` are
 * the command's kinds.
 */
export function begin(receiver: HandleState, command: number, argumentCount: number, bits = ANY_COMMAND): number {
  const { commands: table } = receiver;
  const entry = command * ENTRY_WORDS;
  const low = table[entry];
  if (stream.scope !== 0 || low === 0) return beginSlowly(receiver, command, argumentCount, bits);
  const { i32, top: at } = stream;
  const word = at >> 2;
  i32[word] = low;
  i32[word + 1] = table[entry + 1] | 0;
  i32[word + 2] = table[entry + 2] | 0;
  i32[word + 4] = receiver.low;
  i32[word + 5] = receiver.high;
  stream.top = at + 16 + argumentCount * 8;
  stream.scope = receiver.scope;
  receiver.called |= bits;
  return at;
}

/** Makes the open call note each handle that it is given. A negative scope sends them all down the slow path. */
export function track(receiver: HandleState, creates?: HandleKind): void {
  const call = currentCall();
  call.handles.push(receiver);
  call.creates = creates;
  stream.scope = -receiver.scope;
}

/** The first handle of that kind among the arguments of a tracked call. */
export function tracked(kind: HandleKind): HandleState | undefined {
  return currentCall().handles.find((state) => state.kind === kind);
}

/** Calls a command for the runtime's own ends and returns its VkResult. `write` puts any further arguments. */
export function callUnchecked(
  receiver: HandleState,
  cName: string,
  argumentCount: number,
  write?: (secondArgument: number) => void,
): number {
  const at = beginUnchecked(receiver, commandId(cName), argumentCount);
  try {
    write?.(at + 24);
    return finish(invoke(at).result);
  } catch (error) {
    throw abandon(error, cName);
  }
}
