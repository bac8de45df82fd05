/** Does what the code of codec.ts does, more slowly, where Node has been told to run no generated code. */

import type { DataType, ScalarName } from '../data-type.ts';
import { fromHalf, toHalf } from './half.ts';
import { ACCESS, componentOffsets, fits, list } from './scalars.ts';

type Accessors = Record<string, (at: number, ...rest: unknown[]) => number | bigint>;

function holds(scalar: ScalarName, value: unknown): boolean {
  if (typeof value === 'boolean') return scalar === 'bool' || scalar === 'uint32';
  return scalar.startsWith('float') ? typeof value === 'number' : scalar !== 'bool' && fits(scalar, value);
}

function writeScalar(scalar: ScalarName, view: DataView, value: unknown, at: number): boolean {
  if (!holds(scalar, value)) return false;
  const { method, encode } = ACCESS[scalar];
  const number =
    encode === 'BigInt' ? BigInt(value as bigint) : encode === 'toHalf' ? toHalf(value as number) : Number(value);
  (view as unknown as Accessors)[`set${method}`](at, number, true);
  return true;
}

function readScalar(scalar: ScalarName, view: DataView, at: number): unknown {
  const number = (view as unknown as Accessors)[`get${ACCESS[scalar].method}`](at, true);
  return scalar === 'bool' ? Boolean(number) : scalar === 'float16' ? fromHalf(number as number) : number;
}

/** Returns false if the value has the wrong shape. */
export function writeValue(type: DataType, view: DataView, value: unknown, at: number): boolean {
  if (type.kind === 'scalar') return writeScalar(type.scalar, view, value, at);
  if (type.kind === 'reference') return writeScalar('uint64', view, value, at);
  if (value === undefined || value === null) return false;
  if (type.kind === 'struct') {
    const members = value as Record<string, unknown>;
    return type.members.every((member) => writeValue(member.type, view, members[member.name], at + member.offset));
  }
  const items = value as ArrayLike<unknown>;
  if (type.kind !== 'array') {
    const offsets = componentOffsets(type);
    return (
      items.length === offsets.length &&
      offsets.every((offset, i) => writeScalar(type.scalar, view, items[i], at + offset))
    );
  }
  const { length } = items;
  if (type.length ? length !== type.length : typeof value !== 'object' || typeof length !== 'number') return false;
  for (let i = 0; i < length; i++) if (!writeValue(type.element, view, items[i], at + i * type.stride)) return false;
  return true;
}

export function readValue(type: DataType, view: DataView, at: number, runtimeLength: number): unknown {
  switch (type.kind) {
    case 'scalar':
      return readScalar(type.scalar, view, at);
    case 'reference':
      return readScalar('uint64', view, at);
    case 'struct':
      return Object.fromEntries(
        type.members.map(({ name, type, offset }) => [name, readValue(type, view, at + offset, runtimeLength)]),
      );
    case 'array':
      return list(type.length || runtimeLength, at, type.stride, (item) =>
        readValue(type.element, view, item, runtimeLength),
      );
    default:
      return componentOffsets(type).map((offset) => readScalar(type.scalar, view, at + offset));
  }
}
