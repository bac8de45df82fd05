/** For each type of argument, the values that must be refused. */

import * as vk from 'vulkan-ts';
import type { EnumType, HandleType, Scalar } from '../../generator/model.ts';
import { classOf, type World } from '../conformance/world.ts';

/** The kinds of mistake. A run has to make each of them. */
// biome-ignore format: a list of words
export const MISTAKES = [
  'wrong type', 'missing', 'NaN', 'negative', 'fractional', 'out of range', 'unknown name', 'NUL', 'long string',
  'sparse array', 'short array', 'long array', 'wrong typed array', 'detached buffer', 'cyclic chain', 'union arms',
  'dead handle', 'foreign handle', 'wrong class', 'forged handle',
] as const;

export interface Bad {
  mistake: (typeof MISTAKES)[number];
  value: unknown;
  /** What the error's path has after the value's own, if the fault is found further in. */
  below?: string;
  /** Whether the error may have the path of a sibling, with which the value has to agree. */
  isShared?: boolean;
}

export const bad = (mistake: Bad['mistake'], ...values: unknown[]): Bad[] =>
  values.map((value) => ({ mistake, value }));

const NEVER_VALID = [Symbol('x'), () => 1];
const OBJECTS = [{}, Object.create(null), { valueOf: () => 1 }, new Map(), Promise.resolve(1)];

/** Wrong types for anything but a struct or a callback, and then these. */
export const wrongTypes = (...more: unknown[]): Bad[] => bad('wrong type', ...NEVER_VALID, ...OBJECTS, ...more);

export const notStructs: Bad[] = bad(
  'wrong type',
  ...NEVER_VALID,
  0,
  1n,
  true,
  '',
  'x',
  [],
  [{}],
  new Uint32Array(4),
  Promise.resolve({}),
  new Map(),
  new ArrayBuffer(8),
);

export function detached<T>(view: (buffer: ArrayBuffer) => T): T {
  const buffer = new ArrayBuffer(64);
  const value = view(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return value;
}

export const notBytes: Bad[] = [
  ...wrongTypes(16, true, 'data', [1, 2, 3, 4], { buffer: new ArrayBuffer(16), byteOffset: 0, byteLength: 16 }),
  ...bad('wrong type', Object.create(ArrayBuffer.prototype), Object.create(Uint8Array.prototype)),
  ...bad(
    'detached buffer',
    ...[Uint8Array, Float32Array, Uint32Array, DataView].map((View) => detached((buffer) => new View(buffer))),
  ),
  ...bad(
    'detached buffer',
    detached((buffer) => buffer),
  ),
];

export const notStrings: Bad[] = [
  ...wrongTypes(1, true, ['a'], Buffer.from('a')),
  ...bad('NUL', '\0', 'a\0b', 'main\0'),
];

export function notIntegers(lowest: number, highest: number): Bad[] {
  return [
    ...wrongTypes('1', '', 1n, [1]),
    ...bad('NaN', Number.NaN),
    ...bad('fractional', 0.5, highest - 0.5, Number.MIN_VALUE),
    ...bad(lowest === 0 ? 'negative' : 'out of range', lowest - 1, -Infinity),
    ...bad('out of range', highest + 1, 2 ** 32 + 1, 2 ** 53, Infinity),
  ];
}

const notFloats = [...wrongTypes('1', 1n, true, [1]), ...bad('NaN', Number.NaN)];
const notWide = [...wrongTypes('1', true, [1]), ...bad('NaN', Number.NaN), ...bad('fractional', 0.5, 2 ** 40 + 0.5)];
const notU64 = [...notWide, ...bad('negative', -1, -1n, -Infinity), ...bad('out of range', 2 ** 53, 2n ** 64n)];
const narrow = (lowest: number, highest: number) => [...notIntegers(lowest, highest), ...bad('wrong type', true)];

export const notScalars: Record<Scalar, Bad[]> = {
  u8: narrow(0, 0xff),
  i8: narrow(-0x80, 0x7f),
  u16: narrow(0, 0xffff),
  i16: narrow(-0x8000, 0x7fff),
  u32: narrow(0, 0xffffffff),
  i32: narrow(-0x80000000, 0x7fffffff),
  f32: notFloats,
  f64: notFloats,
  u64: notU64,
  size: notU64,
  address: notU64,
  i64: [...notWide, ...bad('out of range', 2 ** 53, -(2 ** 53), 2n ** 63n, -(2n ** 63n) - 1n, -Infinity)],
  bool: wrongTypes(0, 1, 1n, 'true', [true]),
};

export const unknownNames: Bad[] = bad('unknown name', '', 'no-such-name', 'constructor', '__proto__', 'length', '1 ');

export function notEnumerants({ isFlags, isWide }: EnumType): Bad[] {
  const numbers = notScalars[isWide ? 'u64' : isFlags ? 'u32' : 'i32'];
  return [...numbers.filter(({ value }) => typeof value !== 'string' && !Array.isArray(value)), ...unknownNames];
}

/** Handles that a call in `world` must not take. */
export class BadHandles {
  readonly #world: World;
  readonly #otherInstance = vk.createInstance({});
  readonly #otherDevice: vk.Device;
  readonly #foreign = new Map<string, vk.Handle>();
  readonly #dead = new Map<string, vk.Handle>();
  #imports = 0n;

  constructor(world: World) {
    this.#world = world;
    this.#otherDevice = world.newDevice();
  }

  #below(type: HandleType, instance: vk.Instance, device?: vk.Device): vk.Handle {
    if (type.name === 'Instance') return instance;
    if (type.name === 'Device' && device) return device;
    const parent = this.#below(type.parent as HandleType, instance, device);
    return vk.importHandle(classOf(type), parent, 0x7000_0000n + ++this.#imports);
  }

  #foreignOf(type: HandleType): vk.Handle {
    const handle = this.#foreign.get(type.name) ?? this.#below(type, this.#otherInstance, this.#otherDevice);
    this.#foreign.set(type.name, handle);
    return handle;
  }

  /** Where it can, it dies within the call's own device, so that being dead is all that is wrong with it. */
  #deadOf(type: HandleType): vk.Handle {
    let handle = this.#dead.get(type.name);
    if (handle) return handle;
    const isOwn = type.parent && type.destroyer;
    const instance = isOwn ? undefined : vk.importHandle(vk.Instance, null, 0x7000_0000n + ++this.#imports);
    handle = instance ? this.#below(type, instance) : this.#world.imported(type);
    (instance ?? (handle as vk.DestroyableHandle)).destroy();
    this.#dead.set(type.name, handle);
    return handle;
  }

  of(type: HandleType, receiver: HandleType | undefined): Bad[] {
    const inDevice = (each?: HandleType): boolean => !!each && (each.name === 'Device' || inDevice(each.parent));
    const [own] = this.#world.handles(type);
    const { commandPool, device } = this.#world;
    // An instance's command can take what belongs to any of its devices.
    const canBeForeign = receiver && (inDevice(receiver) || !inDevice(type));
    return [
      ...wrongTypes(0, 0n, 1n, false, 'x', [own]),
      ...bad('forged handle', Object.create(classOf(type).prototype), structuredClone(own), { handle: 1n }),
      ...bad('wrong class', ...[commandPool, device].filter((other) => !(other instanceof classOf(type)))),
      ...bad('dead handle', this.#deadOf(type)),
      ...(canBeForeign ? bad('foreign handle', this.#foreignOf(type)) : []),
    ];
  }

  [Symbol.dispose](): void {
    this.#otherInstance.destroy();
  }
}
