/** The TypeScript types of values and fields, going in and coming out. */

import type { Field, Scalar, StructType, Value } from '../model.ts';
import { innermost } from '../passes/fields.ts';

// biome-ignore format: a row for each width
const TYPED_ARRAYS: Readonly<Partial<Record<Scalar, string>>> = {
  u8: 'Uint8Array', i8: 'Int8Array',
  u16: 'Uint16Array', i16: 'Int16Array',
  u32: 'Uint32Array', i32: 'Int32Array', f32: 'Float32Array',
  u64: 'BigUint64Array', size: 'BigUint64Array', i64: 'BigInt64Array', f64: 'Float64Array',
};

const WIDE: readonly Scalar[] = ['u64', 'i64', 'size', 'address'];

/** The typed array that can stand for an array of these. */
export function typedArrayOf(element: Value): string | undefined {
  return element.kind === 'scalar' ? TYPED_ARRAYS[element.scalar] : undefined;
}

export function isByte(value: Value): boolean {
  return value.kind === 'scalar' && value.scalar === 'u8';
}

/** The name of the type that a struct comes back as. */
export function outputName(struct: StructType): string {
  return struct.isInput ? `${struct.name}Out` : struct.name;
}

export function arrayOf(type: string): string {
  return /^[\w.]+(<[^|&]*>)?(\[\])*$/.test(type) ? `${type}[]` : `(${type})[]`;
}

function inputArray(element: Value): string {
  const typed = typedArrayOf(element);
  return `readonly ${arrayOf(inputType(element))}${typed ? ` | ${typed}` : ''}`;
}

export function inputType(value: Value): string {
  switch (value.kind) {
    case 'scalar':
      return value.scalar === 'bool' ? 'boolean' : WIDE.includes(value.scalar) ? 'number | bigint' : 'number';
    case 'enum':
    case 'flags':
    case 'struct':
      return `vk.${value.type.name}`;
    case 'handle':
      return `vk.${value.type.name}${value.isNullable ? ' | null' : ''}`;
    case 'anyHandle':
      return 'vk.Handle | number | bigint';
    case 'string':
    case 'fixedString':
      return 'string';
    case 'memory':
      return 'vk.Bytes | bigint';
    case 'function':
      return 'bigint';
    case 'pointer':
      return inputType(value.to);
    case 'list':
    case 'fixed':
      return inputArray(value.of);
  }
}

export function outputArray(element: Value, type = outputType(element)): string {
  return isByte(element) ? 'Uint8Array' : arrayOf(type);
}

export function outputType(value: Value): string {
  switch (value.kind) {
    case 'scalar':
      return value.scalar === 'bool'
        ? 'boolean'
        : value.scalar !== 'size' && WIDE.includes(value.scalar)
          ? 'bigint'
          : 'number';
    case 'flags':
      return value.type.bits.values.length > 0 ? `vk.${value.type.bits.name}[]` : 'number[]';
    case 'struct':
      return `vk.${outputName(value.type)}`;
    case 'anyHandle':
    case 'memory':
      return 'bigint';
    case 'pointer':
      return outputType(value.to);
    case 'list':
    case 'fixed':
      return outputArray(value.of);
    default:
      return inputType(value);
  }
}

/** The structs that can be read from the chain of this one. */
export function readableExtenders(struct: StructType): StructType[] {
  return struct.isOutput ? struct.extenders : [];
}

/** The type of a struct that comes back with whatever chain it has. */
export function withAnyChain(value: Value): string {
  const type = outputType(value);
  const struct = value.kind === 'pointer' ? value.to : value;
  if (struct.kind !== 'struct' || readableExtenders(struct.type).length === 0) return type;
  return `${type} & { next: Partial<vk.${struct.type.name}Chain> }`;
}

/** Whether the binding fills a field in, so that users never see it. */
export function isHidden({ shape }: Field): boolean {
  return ['sType', 'next', 'userData'].includes(shape.kind) || (shape.kind === 'count' && !shape.canBeGiven);
}

/** Whether a field of an input struct is only there for the reader of the same struct. */
export function isReadOnly(struct: StructType, field: Field): boolean {
  const flows = field.shape.kind === 'count' ? field.shape.arrays.map(({ flow }) => flow) : [field.flow];
  return struct.isOutput && flows.every((flow) => flow === 'out');
}

/** Whether a field is a pointer or handle that can be left null. */
export function isNullable(field: Field): boolean {
  const { shape, isOptional, c } = field;
  if (shape.kind === 'value' && shape.value.kind === 'handle') return shape.value.isNullable;
  if (c.pointers === 0) return isOptional && innermost(field)?.kind === 'function';
  return isOptional || ('length' in shape && shape.length.kind === 'count' && shape.length.field.isOptional);
}

/** Whether leaving a member out would hand the driver a null that it follows. Such a call throws. */
export function isIndispensable(field: Field): boolean {
  const { shape, c } = field;
  if (isHidden(field) || shape.kind === 'count' || isNullable(field)) return false;
  if (c.pointers > 0 || shape.kind === 'callback') return true;
  const value = shape.kind === 'value' ? shape.value : undefined;
  if (value?.kind === 'struct') return !value.type.isUnion && value.type.fields.some(isIndispensable);
  return value?.kind === 'handle' || value?.kind === 'function';
}

/** Whether the registry says that a member cannot be zero. */
export function isRequired(field: Field): boolean {
  const { shape, c } = field;
  if (field.override.required || isIndispensable(field)) return true;
  if (field.isOptional || c.attributes.noautovalidity || c.attributes.flagsextend || shape.kind !== 'value')
    return false;
  const { value } = shape;
  if (value.kind === 'struct') return !value.type.isUnion && value.type.fields.some(isRequired);
  if (value.kind === 'flags') return value.type.bits.values.length > 0;
  return value.kind === 'enum' && !value.type.values.some((each) => each.value === 0n);
}

function callbackType(fields: readonly Field[]): string {
  const parameters = fields.map((field) => `${field.name}: ${fieldOutputType(field)}`);
  return `(${parameters.join(', ')}) => unknown`;
}

function presentInputType(field: Field): string {
  const { shape } = field;
  if (field.flow === 'out' && shape.kind !== 'bytes') return `vk.Output<${fieldOutputType(field)}> | vk.Bytes`;
  switch (shape.kind) {
    case 'value':
      return inputType(shape.value).replace(/ \| null$/, '');
    case 'bits':
      return shape.width === 1 ? 'number | boolean' : inputType(shape.value);
    case 'array':
      return inputArray(shape.element);
    case 'variant':
      return [...new Set(shape.options.flatMap(({ element }) => inputArray(element).split(/ \| (?=\w+Array$)/)))].join(
        ' | ',
      );
    case 'callback':
      return callbackType(shape.type.fields);
    case 'bytes':
      return 'vk.Bytes';
    default:
      return 'number';
  }
}

export function fieldInputType(field: Field): string {
  return presentInputType(field) + (isNullable(field) ? ' | null' : '');
}

/** Whether a returned string or struct can be a null pointer. */
export function comesBackNullable(field: Field): boolean {
  return field.override.nullable ?? (field.isOptional && field.flow === 'in');
}

export function fieldOutputType(field: Field): string {
  const { shape } = field;
  if (shape.kind === 'array') return outputArray(shape.element, withAnyChain(shape.element));
  if (shape.kind === 'bytes') return 'Uint8Array';
  if (shape.kind !== 'value' && shape.kind !== 'bits') return 'number';
  const { value } = shape;
  if (value.kind !== 'string' && value.kind !== 'pointer') return outputType(value);
  return withAnyChain(value) + (comesBackNullable(field) && !outputType(value).endsWith('null') ? ' | null' : '');
}
