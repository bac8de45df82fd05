import { type DataType, type MatrixType, SCALARS, type ScalarName, type VectorType } from '../data-type.ts';
import { fromHalf, toHalf } from './half.ts';

// Each layout gets straight-line code of its own, since only that keeps up with a hand-written loop. Nothing from a
// shader or a user enters the code but numbers, and member names as string literals.

/** Writes `values[i]` at `offset + i * stride`. Returns the index of the first that has the wrong shape, or -1. */
export type ArrayWriter = (view: DataView, values: ArrayLike<unknown>, offset: number, stride: number) => number;
/** Returns -1, or 0 if the value has the wrong shape. */
export type Writer = (view: DataView, value: unknown, offset: number) => number;
export type Reader = (view: DataView, offset: number, runtimeLength: number) => unknown;

/** For each scalar: its DataView accessor, and the code that is true for a value `x` that it cannot hold. */
const ACCESS: Readonly<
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
function componentOffsets(type: VectorType | MatrixType): number[] {
  const { size } = SCALARS[type.scalar];
  if (type.kind === 'vector') return Array.from({ length: type.length }, (_, i) => i * size);
  const [columnStep, rowStep] = type.rowMajor ? [size, type.stride] : [type.stride, size];
  return Array.from(
    { length: type.columns * type.rows },
    (_, i) => Math.floor(i / type.rows) * columnStep + (i % type.rows) * rowStep,
  );
}

/** Types are plain data that a user may have made or loaded, so even their numbers are not trusted as code. */
function literal(value: number): number {
  if (!Number.isSafeInteger(value) || value < 0)
    throw new TypeError(`a type has ${String(value)} as an offset, stride or length`);
  return value;
}

function writeCode(root: DataType, failure: string): string {
  const lines: string[] = [];
  let locals = 0;
  const bind = (expression: string): string => {
    const name = `v${locals++}`;
    lines.push(`const ${name} = ${expression};`);
    return name;
  };
  const reject = (condition: string): void => void lines.push(`if (${condition}) return ${failure};`);
  const scalar = (name: ScalarName, value: string, at: string): void => {
    const { method, wrong, encode = '' } = ACCESS[name];
    reject(wrong(value));
    lines.push(`view.set${method}(${at}, ${encode}(${value}), true);`);
  };

  const write = (type: DataType, value: string, base: string, offset: number): void => {
    if (type.kind === 'scalar' || type.kind === 'reference') {
      scalar(type.kind === 'scalar' ? type.scalar : 'uint64', value, `${base} + ${offset}`);
      return;
    }
    reject(`${value} === undefined || ${value} === null`);
    if (type.kind === 'struct') {
      for (const member of type.members) {
        write(
          member.type,
          bind(`${value}[${JSON.stringify(String(member.name))}]`),
          base,
          offset + literal(member.offset),
        );
      }
    } else if (type.kind === 'array') {
      const length = bind(`${value}.length`);
      reject(
        type.length
          ? `${length} !== ${literal(type.length)}`
          : `typeof ${value} !== 'object' || typeof ${length} !== 'number'`,
      );
      const [index, at] = [`i${locals}`, `at${locals}`];
      lines.push(
        `for (let ${index} = 0, ${at} = ${base} + ${offset}; ${index} < ${length}; ${index}++, ${at} += ${literal(type.stride)}) {`,
      );
      write(type.element, bind(`${value}[${index}]`), at, 0);
      lines.push('}');
    } else {
      const offsets = componentOffsets(type);
      reject(`${value}.length !== ${offsets.length}`);
      // Loads before stores: after a store the compiler must check the array again.
      const components = offsets.map((_, i) => bind(`${value}[${i}]`));
      for (const [i, at] of offsets.entries()) scalar(type.scalar, components[i], `${base} + ${offset + literal(at)}`);
    }
  };
  write(root, 'value', 'offset', 0);
  return lines.join('\n');
}

function readCode(type: DataType, base: string, offset: number): string {
  const scalar = (name: ScalarName, at: number): string =>
    `${ACCESS[name].decode ?? ''}(view.get${ACCESS[name].method}(${base} + ${offset + literal(at)}, true))`;
  switch (type.kind) {
    case 'scalar':
      return scalar(type.scalar, 0);
    case 'reference':
      return scalar('uint64', 0);
    case 'struct': {
      const members = type.members.map((member) => {
        const key = JSON.stringify(String(member.name));
        // Unless it is computed, this key would set the prototype.
        return `${key === '"__proto__"' ? `[${key}]` : key}: ${readCode(member.type, base, offset + literal(member.offset))}`;
      });
      return `({ ${members.join(', ')} })`;
    }
    case 'array': {
      const length = literal(type.length) || 'runtimeLength';
      return `list(${length}, ${base} + ${offset}, ${literal(type.stride)}, (at) => ${readCode(type.element, 'at', 0)})`;
    }
    default:
      return `[${componentOffsets(type)
        .map((at) => scalar(type.scalar, at))
        .join(', ')}]`;
  }
}

export function list<T>(length: number, offset: number, stride: number, read: (at: number) => T): T[] {
  const values: T[] = [];
  for (let i = 0; i < length; i++) values.push(read(offset + i * stride));
  return values;
}

function build<T>(code: string): T {
  return new Function('toHalf', 'fromHalf', 'fits', 'list', `'use strict'; return ${code}`)(
    toHalf,
    fromHalf,
    fits,
    list,
  );
}

export function makeWriter(type: DataType): Writer {
  return build(`(view, value, offset) => {\n${writeCode(type, '0')}\nreturn -1;\n}`);
}

export function makeArrayWriter(type: DataType): ArrayWriter {
  const loop = 'for (let i = 0, count = values.length; i < count; i++, offset += stride)';
  return build(
    `(view, values, offset, stride) => {\n${loop} {\nconst value = values[i];\n${writeCode(type, 'i')}\n}\nreturn -1;\n}`,
  );
}

export function makeReader(type: DataType): Reader {
  return build(`(view, offset, runtimeLength) => ${readCode(type, 'offset', 0)}`);
}
