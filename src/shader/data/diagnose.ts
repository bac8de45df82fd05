import { didYouMean } from '../../runtime/suggest.ts';
import { type DataType, type ScalarName, typeName } from '../data-type.ts';
import { fits, rangeOf } from './scalars.ts';

// A writer only notices that a value is wrong. Finding out why is left to this slower walk.

export function isList(value: unknown): value is ArrayLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as ArrayLike<unknown>).length === 'number';
}

export function describe(value: unknown): string {
  if (isList(value)) return `an array of ${value.length}`;
  if (value instanceof Promise) return 'a promise';
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'bigint') return `the bigint ${value}`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function checkScalar(scalar: ScalarName, value: unknown, path: string): void {
  if (scalar === 'bool' || scalar.startsWith('float')) {
    const expected = scalar === 'bool' ? 'boolean' : 'number';
    if (typeof value !== expected) throw new TypeError(`${path}: expected a ${expected}, got ${describe(value)}`);
  } else if (!fits(scalar, value) && !(scalar === 'uint32' && typeof value === 'boolean')) {
    const isWide = scalar.endsWith('64');
    const Fault = typeof value === 'number' || (isWide && typeof value === 'bigint') ? RangeError : TypeError;
    const range = rangeOf(scalar).join(' to ');
    throw new Fault(
      `${path}: expected an integer from ${range}${isWide ? ' (a bigint beyond 2^53)' : ''}, got ${describe(value)}`,
    );
  }
}

function check(type: DataType, value: unknown, path: string): void {
  if (type.kind === 'scalar' || type.kind === 'reference') {
    checkScalar(type.kind === 'scalar' ? type.scalar : 'uint64', value, path);
  } else if (type.kind === 'struct') {
    const names = type.members.map((member) => member.name);
    if (typeof value !== 'object' || value === null || Array.isArray(value) || ArrayBuffer.isView(value)) {
      throw new TypeError(`${path}: expected an object with ${names.join(', ')}, got ${describe(value)}`);
    }
    for (const { name, type: memberType } of type.members) {
      const member: unknown = Reflect.get(value, name);
      if (member === undefined) {
        const misspelt = Object.keys(value).find((key) => !names.includes(key) && didYouMean(key, [name]));
        throw new TypeError(
          `${path}.${name}: missing ${typeName(memberType)}${misspelt ? `; is '${misspelt}' meant to be it?` : ''}`,
        );
      }
      check(memberType, member, `${path}.${name}`);
    }
  } else {
    const length = type.kind === 'matrix' ? type.columns * type.rows : type.length;
    if (!isList(value) || (length > 0 && value.length !== length)) {
      const shape = `${type.kind === 'matrix' ? 'a flat' : 'an'} array${length ? ` of ${length}` : ''}`;
      throw new TypeError(`${path}: expected ${shape} for ${typeName(type)}, got ${describe(value)}`);
    }
    for (let i = 0; i < value.length; i++) {
      if (type.kind === 'array') check(type.element, value[i], `${path}[${i}]`);
      else checkScalar(type.scalar, value[i], `${path}[${i}]`);
    }
  }
}

/** Throws the error that names the field at fault in a value that a writer refused. */
export function rejectValue(type: DataType, value: unknown, path: string): never {
  check(type, value, path);
  throw new TypeError(`${path}: the value changed while it was written`);
}
