/** How scalars, vectors and matrices lie in bytes. */

import { type MatrixType, SCALARS, type ScalarName, type VectorType } from '../data-type.ts';

/** For each scalar: its DataView accessor, and the code that is true for a value `x` that it cannot hold. */
export const ACCESS: Readonly<
  Record<ScalarName, { method: string; wrong: (x: string) => string; encode?: string; decode?: string }>
> = {
  bool: { method: 'Uint32', wrong: (x) => `typeof ${x} !== 'boolean'`, encode: 'Number', decode: 'Boolean' },
  int8: { method: 'Int8', wrong: (x) => `typeof ${x} !== 'number' || ${x} << 24 >> 24 !== ${x}` },
  uint8: { method: 'Uint8', wrong: (x) => `typeof ${x} !== 'number' || (${x} & 255) !== ${x}` },
  int16: { method: 'Int16', wrong: (x) => `typeof ${x} !== 'number' || ${x} << 16 >> 16 !== ${x}` },
  uint16: { method: 'Uint16', wrong: (x) => `typeof ${x} !== 'number' || (${x} & 65535) !== ${x}` },
  int32: { method: 'Int32', wrong: (x) => `typeof ${x} !== 'number' || (${x} | 0) !== ${x}` },
  // In SPIR-V a block's bool is a uint, so reflection cannot tell them apart.
  uint32: {
    method: 'Uint32',
    wrong: (x) => `typeof ${x} === 'number' ? ${x} >>> 0 !== ${x} : typeof ${x} !== 'boolean'`,
  },
  int64: { method: 'BigInt64', wrong: (x) => `!fits('int64', ${x})`, encode: 'BigInt' },
  uint64: { method: 'BigUint64', wrong: (x) => `!fits('uint64', ${x})`, encode: 'BigInt' },
  float16: { method: 'Uint16', wrong: (x) => `typeof ${x} !== 'number'`, encode: 'toHalf', decode: 'fromHalf' },
  float32: { method: 'Float32', wrong: (x) => `typeof ${x} !== 'number'` },
  float64: { method: 'Float64', wrong: (x) => `typeof ${x} !== 'number'` },
};

/** The least and the greatest value of an integer type. */
export function rangeOf(scalar: ScalarName): [bigint, bigint] {
  const count = 1n << BigInt(SCALARS[scalar].size * 8);
  return scalar.startsWith('u') ? [0n, count - 1n] : [-count / 2n, count / 2n - 1n];
}

/** Whether an integer type can hold the value. A number beyond 2^53 has already lost bits, so it does not count. */
export function fits(scalar: ScalarName, value: unknown): boolean {
  const bits = SCALARS[scalar].size * 8;
  if (!Number.isSafeInteger(value) && !(typeof value === 'bigint' && bits === 64)) return false;
  const integer = BigInt(value as number | bigint);
  return integer === (scalar[0] === 'u' ? BigInt.asUintN(bits, integer) : BigInt.asIntN(bits, integer));
}

/** Where each component lies. Those of a matrix are listed column by column, whatever their order in memory. */
export function componentOffsets(type: VectorType | MatrixType): number[] {
  const { size } = SCALARS[type.scalar];
  if (type.kind === 'vector') return Array.from({ length: type.length }, (_, i) => i * size);
  const [columnStep, rowStep] = type.rowMajor ? [size, type.stride] : [type.stride, size];
  return Array.from(
    { length: type.columns * type.rows },
    (_, i) => Math.floor(i / type.rows) * columnStep + (i % type.rows) * rowStep,
  );
}

export function list<T>(length: number, offset: number, stride: number, read: (at: number) => T): T[] {
  const values: T[] = [];
  for (let i = 0; i < length; i++) values.push(read(offset + i * stride));
  return values;
}
