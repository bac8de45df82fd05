/** Checks a JavaScript value against a C type. Members and parameters follow the same rules. */

import { HANDLE_ALIASES, TYPES_BY_SCALAR } from '../generated/raw/tables.ts';
import { findLayout, type Layout } from './layout.ts';
import { targetsOf } from './retention.ts';
import {
  bytesOf,
  checkAlive,
  checkString,
  describe,
  expose,
  getBackend,
  type HandleKind,
  handleOfKind,
  invalid,
  type Key,
  kinds,
  stateOf,
  withArticle,
  within,
  wrongSize,
  wrongType,
} from './runtime.ts';
import { type CScalar, checkAddress, SCALARS, type Scalar } from './scalars.ts';

/** Memory that a pointer can point to, and the struct that it holds if it is a view. */
export interface Region {
  readonly bytes: Uint8Array;
  readonly layout?: Layout;
}

/** The memory behind each struct view and array of them. */
export const regions: WeakMap<object, Required<Region>> = new WeakMap();

export function addressOfBytes(bytes: Uint8Array): bigint {
  return bytes.length === 0 ? 0n : getBackend().addressOf(bytes);
}

export function regionOf(value: unknown, key: Key, expected: string): Region {
  const region = regions.get(value as object);
  if (!region) return { bytes: bytesOf(value, key, expected) };
  // Only a view of mapped memory can lose its bytes.
  bytesOf(region.bytes, key);
  return region;
}

let scalarNames: Map<string, CScalar> | undefined;

function scalarNameOf(type: string): CScalar | undefined {
  scalarNames ??= new Map(
    Object.entries(TYPES_BY_SCALAR).flatMap(([scalar, types]) =>
      types.map((each) => [each, scalar as CScalar] as const),
    ),
  );
  return scalarNames.get(type);
}

function handleScalar(type: string): Scalar {
  const cName = HANDLE_ALIASES.find(([alias]) => alias === type)?.[1] ?? type;
  const kind = (kinds as Record<string, HandleKind>)[cName.slice('Vk'.length)];
  const expected = `a bigint, null or ${withArticle(kind.name)}`;
  return {
    ...SCALARS.handle,
    write(view, at, value, key) {
      const state = stateOf(value) && handleOfKind(value, key, kind);
      if (state) checkAlive(state, key);
      if (state && kind.dispatchable) expose(state);
      view.setBigUint64(at, state ? state.value : checkAddress(value, key, expected), true);
    },
  };
}

export function scalarOf(type: string): Scalar | undefined {
  const name = scalarNameOf(type);
  return name === 'handle' ? handleScalar(type) : name && SCALARS[name];
}

function stringBytes(value: unknown, key: Key): Uint8Array {
  checkString(value, key);
  return new TextEncoder().encode(`${value}\0`);
}

function stringListBytes(values: readonly unknown[], key: Key): Uint8Array {
  const addresses = new BigUint64Array(new ArrayBuffer(values.length * 8));
  try {
    for (let index = 0; index < addresses.length; index++) {
      const bytes = stringBytes(values[index], index);
      addresses[index] = addressOfBytes(bytes);
      targetsOf(addresses.buffer).set(index * 8, bytes.buffer);
    }
  } catch (error) {
    throw within(error, key);
  }
  return new Uint8Array(addresses.buffer);
}

/** Gives the memory that a value stands for as a pointer's target. */
type Target = (value: unknown, key: Key) => Uint8Array;

function structTarget(wanted: Layout): Target {
  const expected = `a view of ${wanted.name}, an address or null`;
  return (value, key) => {
    if (!regions.has(value as object)) throw wrongType(key, expected, value);
    const { bytes, layout } = regionOf(value, key, expected);
    if (layout !== wanted) throw invalid(key, `expected ${expected}, got a view of ${layout?.name}`);
    return bytes;
  };
}

function scalarTarget({ array }: Scalar, length: number): Target {
  const expected = `${withArticle(array.name)}, an address or null`;
  return (value, key) => {
    // The tag, unlike `instanceof`, also knows an array from another realm.
    if (!ArrayBuffer.isView(value) || describe(value) !== withArticle(array.name))
      throw wrongType(key, expected, value);
    const bytes = bytesOf(value, key);
    const count = bytes.length / array.BYTES_PER_ELEMENT;
    if (count < length) throw wrongSize(key, `expected ${length} elements, got ${count}`);
    return bytes;
  };
}

const anyTarget: Target = (value, key) => regionOf(value, key, 'bytes, a struct view, an address or null').bytes;

function targetOf(pointee: string, length: number): Target {
  if (pointee === 'char') return (value, key) => (typeof value === 'string' ? stringBytes : anyTarget)(value, key);
  const addresses = scalarTarget(SCALARS.address, length);
  if (pointee === 'char*')
    return (value, key) => (Array.isArray(value) ? stringListBytes(value, key) : addresses(value, key));
  if (pointee.endsWith('*')) return addresses;
  const layout = findLayout(pointee);
  // The structs that stand for any link of a chain have the member `sType`, but no value for it.
  const isAnyLink = layout?.members[0][0] === 'sType' && layout.sType === undefined;
  if (layout && !isAnyLink) return structTarget(layout);
  const scalar = scalarOf(pointee);
  return scalar ? scalarTarget(scalar, length) : anyTarget;
}

/** Writes a pointer, and returns the memory that has to stay alive for as long as it is used. */
export type PointerWriter = (view: DataView, at: number, value: unknown, key: Key) => Uint8Array | undefined;

/** `length` is the fewest elements that the C declaration allows. */
export function pointerWriter(pointee: string, length = 0): PointerWriter {
  const target = targetOf(pointee, length);
  return (view, at, value, key) => {
    const bytes = value === null || typeof value === 'bigint' ? undefined : target(value, key);
    view.setBigUint64(at, bytes ? addressOfBytes(bytes) : checkAddress(value, key), true);
    return bytes?.length ? bytes : undefined;
  };
}
