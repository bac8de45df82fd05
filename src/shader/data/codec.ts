import { canGenerateCode } from '../../runtime/code-generation.ts';
import type { DataType, ScalarName } from '../data-type.ts';
import { fromHalf, toHalf } from './half.ts';
import { readValue, writeValue } from './interpret.ts';
import { ACCESS, componentOffsets, fits, list } from './scalars.ts';

// Each layout gets straight-line code of its own, since only that keeps up with a hand-written loop. Nothing from a
// shader or a user enters the code but numbers, and member names as string literals.

/** Writes `values[i]` at `offset + i * stride`. Returns the index of the first that has the wrong shape, or -1. */
export type ArrayWriter = (view: DataView, values: ArrayLike<unknown>, offset: number, stride: number) => number;
/** Returns -1, or 0 if the value has the wrong shape. */
export type Writer = (view: DataView, value: unknown, offset: number) => number;
export type Reader = (view: DataView, offset: number, runtimeLength: number) => unknown;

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

function build<T>(code: string): T {
  return new Function('toHalf', 'fromHalf', 'fits', 'list', `'use strict'; return ${code}`)(
    toHalf,
    fromHalf,
    fits,
    list,
  );
}

export function makeWriter(type: DataType): Writer {
  if (!canGenerateCode()) return (view, value, offset) => (writeValue(type, view, value, offset) ? -1 : 0);
  return build(`(view, value, offset) => {\n${writeCode(type, '0')}\nreturn -1;\n}`);
}

export function makeArrayWriter(type: DataType): ArrayWriter {
  if (!canGenerateCode()) {
    return (view, values, offset, stride) => {
      for (let i = 0; i < values.length; i++) if (!writeValue(type, view, values[i], offset + i * stride)) return i;
      return -1;
    };
  }
  const loop = 'for (let i = 0, count = values.length; i < count; i++, offset += stride)';
  return build(
    `(view, values, offset, stride) => {\n${loop} {\nconst value = values[i];\n${writeCode(type, 'i')}\n}\nreturn -1;\n}`,
  );
}

export function makeReader(type: DataType): Reader {
  if (!canGenerateCode()) return (view, offset, runtimeLength) => readValue(type, view, offset, runtimeLength);
  return build(`(view, offset, runtimeLength) => ${readCode(type, 'offset', 0)}`);
}
