/**
 * A Vulkan library that does what a test tells it to, for what a real CPU driver cannot show. It takes the loader's
 * place in the whole process, so its tests need files of their own.
 */

import { setTimeout as sleep } from 'node:timers/promises';
import { buildMock } from './build.ts';
import { defaultSystem, merge, type Overrides } from './gpus.ts';
import type { Command, Headers } from './headers.ts';
import { describeSystem, type Gpu, type System } from './system.ts';
import { type Constants, Translator, type Values } from './values.ts';
import { type Control, connect } from './wire.ts';

export { gpus } from './gpus.ts';
export { type Gpu, gpuHandle, type System } from './system.ts';

/** C's own members, deeply. 64-bit values are bigints, `void*` data is bytes, and `pNext` is an array of structs. */
// biome-ignore lint/suspicious/noExplicitAny: the shape is that of whichever command was called
export type Seen = any;

export interface Call {
  command: string;
  /** The alias that it was called by. */
  name: string;
  args: Seen;
  /** These two are undefined until the call returns. */
  outputs?: Seen;
  result?: number | bigint;
  thread: number;
  /** This is the end of a deferred operation, which read the arguments again. */
  deferred?: true;
}

/** Which calls a rule applies to. */
export interface Scope {
  /** Part of the arguments. */
  when?: Values;
  gpu?: number;
  skip?: number;
  times?: number;
}

export interface Rule {
  readonly hits: number;
  remove(): void;
}

export interface Gate extends Rule {
  /** How many calls are held now. */
  readonly waiting: number;
  entered(calls?: number): Promise<void>;
  /** Lets those and all later calls through. */
  release(result?: Result): void;
}

/** Any other member is one of `VkDebugUtilsMessengerCallbackDataEXT`. */
export interface Message extends Values {
  message: string;
  severity?: string | number;
  types?: string | string[] | number;
  /** A call waits for a `joined` thread, and not for a `detached` one. */
  thread?: 'caller' | 'joined' | 'detached';
  repeat?: number;
}

export interface Layout {
  size: number;
  members: Record<string, { bitOffset: number; bitWidth: number }>;
}

type Result = string | number | bigint;

const LOOKUP = /^vkGet(Instance|Device)ProcAddr$/;

/** Commands go by their C names, and an alias means the same command. Where rules disagree the newest wins. */
export class Mock {
  readonly path: string;
  readonly headers: Headers;
  /** Every enum value, flag and numeric macro, as the C compiler has it. */
  readonly constants: Constants;
  readonly #control: Control;
  readonly #translator: Translator;
  readonly #commands = new Map<string, [id: number, Command]>();
  readonly #calls = new Map<number, Call>();
  #system = defaultSystem();
  #peeks: Record<string, number> = {};

  /** Attaches to the library and changes nothing in it, which is what a worker wants. Tests call `useMock`. */
  constructor() {
    ({ path: this.path, headers: this.headers } = buildMock());
    this.#control = connect(this.path);
    this.constants = this.#control('constants');
    this.#translator = new Translator(this.headers, this.constants);
    Object.values(this.headers.commands).forEach((command, id) => {
      for (const name of [command.name, ...command.aliases]) this.#commands.set(name, [id, command]);
    });
  }

  /** Forgets all rules, calls, objects and faults, and becomes this machine: by default, one discrete GPU. */
  reset(system: Partial<System> = {}): void {
    this.#control('reset');
    this.#calls.clear();
    this.#peeks = {};
    this.#describe({ ...defaultSystem(), ...system });
  }

  /** Changes a GPU that may be in use, as when a window is resized or a budget shrinks. */
  updateGpu(index: number, changes: Overrides<Gpu>): void {
    const { gpus } = this.#system;
    this.#describe({ ...this.#system, gpus: gpus.with(index, merge(gpus[index], changes)) });
  }

  #describe(description: System): void {
    const [answers, system] = describeSystem(description, this.headers, this.#translator);
    const rules = answers.map(({ command, outputs, result, ...scope }) =>
      this.#rule(command, outputs ? this.#outputs(command, outputs) : { result: this.#result(result) }, scope),
    );
    this.#control('describe', { system, rules });
    this.#system = description;
  }

  #command(name: string): [id: number, Command] {
    const found = this.#commands.get(name);
    if (!found) throw new Error(`mock: the headers have no command ${name}`);
    return found;
  }

  #result = (result: Result | undefined) => this.#translator.value('VkResult', result);

  #outputs(command: string, outputs: Values): Values {
    return { outputs: this.#translator.members(this.#command(command)[1], outputs) };
  }

  /** The effect comes first: that is where the C looks for it. */
  #rule(name: string, effect: Values, { when = {}, ...scope }: Scope): Values {
    const [id, command] = this.#command(name);
    return { ...effect, ...scope, command: id, when: this.#translator.members(command, when) };
  }

  #add(name: string, effect: Values, scope: Scope): Gate {
    const rule = this.#rule(name, effect, scope);
    const id = this.#control<number>('rule', { rule });
    const touch = (change?: object) =>
      this.#control<{ hits: number; waiting: number } | null>('touchRule', { command: rule.command, id, ...change });
    const release = (result?: Result) => void touch({ end: true, result: this.#result(result) });
    return {
      get hits() {
        return touch()?.hits ?? 0;
      },
      get waiting() {
        return touch()?.waiting ?? 0;
      },
      async entered(calls = 1) {
        for (const deadline = Date.now() + 20_000; this.waiting < calls; await sleep(1)) {
          if (Date.now() > deadline) throw new Error(`mock: ${this.waiting} of ${calls} calls of ${name} arrived`);
        }
      },
      release,
      remove: () => release(),
    };
  }

  /** What the command returns. With `failing`, only the handles at those positions are not made. */
  result(command: string, result: Result, scope: Scope & { failing?: number[] } = {}): Rule {
    return this.#add(command, { result: this.#result(result) }, scope);
  }

  /** What the command writes, by parameter. Counts follow from arrays, and a chain is `pNext: { VkName: { … } }`. */
  answer(command: string, outputs: Values, scope: Scope = {}): Rule {
    return this.#add(command, this.#outputs(command, outputs), scope);
  }

  /** One answer for each call. The last one stays. */
  answerInTurn(command: string, answers: Values[], scope: Omit<Scope, 'skip' | 'times'> = {}): void {
    answers.toReversed().forEach((outputs, age) => {
      this.answer(command, outputs, age === 0 ? scope : { ...scope, times: 1 });
    });
  }

  /** Holds calls until they are released, their own timeout runs out, or `releaseAfter` milliseconds pass. */
  block(command: string, { releaseAfter, ...scope }: Scope & { releaseAfter?: number } = {}): Gate {
    return this.#add(command, { releaseAfter: releaseAfter && Math.round(releaseAfter * 1e6) }, scope);
  }

  /** Defers calls that have an operation. The last of `joins` joins does the work. */
  defer(command: string, { joins, result, ...scope }: Scope & { joins?: number; result?: Result } = {}): Rule {
    return this.#add(command, { defer: { joins, result: this.#result(result) } }, scope);
  }

  /** The arguments of an operation that is under way, as the caller's memory has them now. */
  deferredArguments(operation: bigint): Seen {
    const args = this.#control<Seen>('deferred', { handle: operation });
    if (!args) throw new Error('mock: that operation is not under way');
    return args;
  }

  #message({ severity = 'error', types = 'validation', thread = 'caller', repeat, ...data }: Message): Values {
    const value = (type: string, given: unknown) => this.#translator.value(`VkDebugUtils${type}EXT`, given);
    const message = {
      severity: value('MessageSeverityFlags', severity),
      types: value('MessageTypeFlags', types),
      data: value('MessengerCallbackData', data),
      thread: ['caller', 'joined', 'detached'].indexOf(thread),
      repeat,
    };
    return { message };
  }

  messageDuring(command: string, message: Message, scope: Scope = {}): Rule {
    return this.#add(command, this.#message(message), scope);
  }

  /** Sends a message outside any call, by default from another thread. */
  sendMessage(message: Message): void {
    this.#control('message', this.#message({ thread: 'joined', ...message }));
  }

  /** Makes looking up exactly these names fail: everywhere, or on the devices of one GPU. */
  hide(names: string | string[], { gpu }: { gpu?: number } = {}): void {
    for (const name of [names].flat()) {
      this.#command(name);
      this.#control('hide', { name, gpus: gpu === undefined ? -1 : 2 ** gpu });
    }
  }

  /** New handles count up from here. */
  nextHandle(handle: bigint): void {
    this.#control('configure', { nextHandle: handle });
  }

  /** Records pointers of this name and of unknown length as so many elements, and not as addresses. */
  peek(member: string, count: number | undefined): void {
    this.#peeks[member] = count as number;
    this.#control('configure', { peeks: this.#peeks });
  }

  /** While recording is off, calls are still counted. */
  record(recording: boolean): void {
    this.#control('configure', { recording });
  }

  /** The calls of these commands, in order; with none named, all but the lookups. */
  calls(...commands: string[]): Call[] {
    for (const { id, ...part } of this.#control<(Call & { id: number })[]>('takeLog')) {
      const call = this.#calls.get(id);
      if (call) Object.assign(call, part);
      else if (part.command) this.#calls.set(id, part);
    }
    const names = commands.map((name) => this.#command(name)[1].name);
    return [...this.#calls.values()].filter(({ command }) =>
      names.length > 0 ? names.includes(command) : !LOOKUP.test(command),
    );
  }

  lastCall(command: string): Call {
    const call = this.calls(command).at(-1);
    if (!call) throw new Error(`mock: ${command} was not called`);
    return call;
  }

  count(command: string): number {
    return this.#control('count', { command: this.#command(command)[0] });
  }

  clearCalls(): void {
    this.#control('clearCalls');
    this.#calls.clear();
  }

  /** What has been made and not destroyed, oldest first. */
  live(type?: string): { type: string; handle: bigint; parent: bigint }[] {
    if (type && !this.headers.handles.includes(type)) throw new Error(`mock: the headers have no handle ${type}`);
    return this.#control<ReturnType<Mock['live']>>('live').filter((object) => !type || object.type === type);
  }

  /** What a real driver would not have forgiven: dead handles, parents destroyed too soon, mismatched allocators. */
  faults(): string[] {
    return this.#control('faults');
  }

  /** A copy of part of a `VkDeviceMemory`, mappable or not. */
  memory(handle: bigint, offset: number, size: number): Uint8Array {
    const bytes = this.#control<Uint8Array | null>('memory', { handle, offset, size });
    if (!bytes) throw new Error('mock: that range is not within live memory');
    return bytes;
  }

  heapUsage(gpu = 0): number[] {
    return this.#control<number[]>('heaps', { gpu }).slice(0, this.#system.gpus[gpu].memoryHeaps.length);
  }

  /** Allocation callbacks in C, by address. They are good for the mock's own allocations only. */
  allocator(): { allocation: bigint; reallocation: bigint; free: bigint } {
    return this.#control('allocator');
  }

  /** What C finds in the bytes of a struct that has no pointers. */
  readStruct(type: string, bytes: Uint8Array): Seen {
    return this.#control('readStruct', { type: this.#translator.struct(type).name, bytes });
  }

  /** The bytes that C makes of these members. */
  writeStruct(type: string, members: Values): Uint8Array {
    const struct = this.#translator.struct(type);
    return this.#control('writeStruct', { type: struct.name, members: this.#translator.members(struct, members) });
  }

  /** Every struct and union, as the C compiler lays it out. */
  layouts(): Record<string, Layout> {
    return this.#control('layouts');
  }
}

let shared: Mock | undefined;

/** Puts the mock in the loader's place. Call it before anything uses Vulkan. */
export function useMock(): Mock {
  if (!shared) {
    shared = new Mock();
    shared.reset();
    process.env.VULKAN_TS_LOADER = shared.path;
  }
  return shared;
}

/** The struct of that C name in the chain of one that arrived. */
export function chained(struct: Seen, type: string): Seen {
  return struct.pNext.find((link: Seen) => link.$type === type);
}
