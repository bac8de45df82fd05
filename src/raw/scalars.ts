import { type Key, outOfRange, wrongType } from './runtime.ts';

/** How one of C's scalar types lies in memory. */
export interface Scalar {
  /** The typed array whose elements have this type. */
  readonly array: {
    readonly name: string;
    readonly BYTES_PER_ELEMENT: number;
    new (buffer: ArrayBufferLike, byteOffset: number, length: number): ArrayBufferView;
  };
  read(view: DataView, at: number): number | bigint;
  /** Checks the value first. */
  write(view: DataView, at: number, value: unknown, key: Key): void;
}

export function checkInteger(value: unknown, lowest: number, highest: number, key: Key): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= lowest && value <= highest) return value;
  throw (typeof value === 'number' ? outOfRange : wrongType)(key, `an integer from ${lowest} to ${highest}`, value);
}

export function checkAddress(value: unknown, key: Key, expected = 'a bigint or null'): bigint {
  if (value === null) return 0n;
  if (typeof value !== 'bigint') throw wrongType(key, expected, value);
  if (BigInt.asUintN(64, value) !== value) throw outOfRange(key, 'a bigint from 0 to 2^64 - 1', value);
  return value;
}

type NumberType = `${'Int' | 'Uint'}${8 | 16 | 32}` | `Float${32 | 64}`;

function numeric(type: NumberType, check: (value: unknown, key: Key) => number): Scalar {
  const [get, set] = [DataView.prototype[`get${type}`], DataView.prototype[`set${type}`]];
  return {
    array: globalThis[`${type}Array`],
    read: (view, at) => get.call(view, at, true),
    write: (view, at, value, key) => set.call(view, at, check(value, key), true),
  };
}

function integer(type: NumberType, lowest: number, highest: number): Scalar {
  return numeric(type, (value, key) => checkInteger(value, lowest, highest, key));
}

function checkFloat(value: unknown, key: Key): number {
  if (typeof value !== 'number') throw wrongType(key, 'a number', value);
  return value;
}

function wide(isSigned: boolean, check: (value: unknown, key: Key) => bigint): Scalar {
  return {
    array: isSigned ? BigInt64Array : BigUint64Array,
    read: (view, at) => (isSigned ? view.getBigInt64(at, true) : view.getBigUint64(at, true)),
    write: (view, at, value, key) => view.setBigUint64(at, check(value, key), true),
  };
}

function wideInteger(isSigned: boolean): Scalar {
  const expected = `a safe integer or a bigint that fits ${isSigned ? 'int64_t' : 'uint64_t'}`;
  return wide(isSigned, (value, key) => {
    const big = Number.isSafeInteger(value) ? BigInt(value as number) : value;
    if (typeof big === 'bigint' && big === (isSigned ? BigInt.asIntN : BigInt.asUintN)(64, big)) return big;
    throw (typeof big === 'bigint' || typeof big === 'number' ? outOfRange : wrongType)(key, expected, value);
  });
}

export type CScalar = `${'u' | 'i'}${8 | 16 | 32 | 64}` | 'f32' | 'f64' | 'flags' | 'bool' | 'address' | 'handle';

export const SCALARS: Readonly<Record<CScalar, Scalar>> = {
  u8: integer('Uint8', 0, 0xff),
  i8: integer('Int8', -0x80, 0x7f),
  u16: integer('Uint16', 0, 0xffff),
  i16: integer('Int16', -0x8000, 0x7fff),
  u32: integer('Uint32', 0, 0xffffffff),
  i32: integer('Int32', -0x80000000, 0x7fffffff),
  // JavaScript's `|` and `~` give a negative number when bit 31 is set.
  flags: integer('Uint32', -0x80000000, 0xffffffff),
  bool: numeric('Uint32', (value, key) => checkInteger(typeof value === 'boolean' ? Number(value) : value, 0, 1, key)),
  f32: numeric('Float32', checkFloat),
  f64: numeric('Float64', checkFloat),
  u64: wideInteger(false),
  i64: wideInteger(true),
  address: wide(false, checkAddress),
  handle: wide(false, checkAddress),
};
