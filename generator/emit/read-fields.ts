/** Expressions that read a value from `from`, and statements that make an output ready for the driver. */

import { type Field, type Length, type Scalar, type StructType, UnknownShape, type Value } from '../model.ts';
import { structOf } from '../passes/fields.ts';
import { SCALAR_SIZES, sizeOf } from '../passes/layout.ts';
import { literal, plus } from './source.ts';
import { comesBackNullable, isByte, readableExtenders } from './type-names.ts';

export function readScalar(scalar: Scalar, position: string): string {
  return `from.${scalar === 'address' ? 'u64' : scalar}(${position})`;
}

export function readValue(value: Value, position: string, owner?: string): string {
  switch (value.kind) {
    case 'scalar':
      return readScalar(value.scalar, position);
    case 'enum': {
      const { name, isNumeric, isWide, isFlags } = value.type;
      if (isNumeric) return readScalar('u32', position);
      if (isWide) return `runtime.wideNameOf(from.u64(${position}), tables.${name})`;
      return `runtime.nameOf(${readScalar(isFlags ? 'u32' : 'i32', position)}, tables.${name})`;
    }
    case 'flags': {
      const { name, isNumeric, isWide } = value.type.bits;
      if (isWide) return `runtime.wideFlagsOf(from, ${position}, tables.${name})`;
      return `runtime.flagsOf(from.u32(${position})${isNumeric ? '' : `, tables.${name}`})`;
    }
    case 'handle':
      return `runtime.readHandle(from, ${position}, kinds.${value.type.name}${owner ? `, kinds.${owner}` : ''})`;
    case 'struct':
      return `readers.read${value.type.name}(from, ${position})`;
    case 'string':
      return `from.string(${position}) ?? ''`;
    case 'fixedString':
      return `from.fixedString(${position}, ${value.capacity})`;
    case 'fixed':
      return readInline(value.of, position, String(value.length));
    case 'anyHandle':
    case 'memory':
    case 'function':
      return readScalar('u64', position);
    default:
      throw new UnknownShape(`a returned ${value.kind}`, 'it cannot be read');
  }
}

/** As `readValue`, with the chain of a struct that can have one. */
export function readWithChain(value: Value, position: string, owner?: string): string {
  const read = readValue(value, position, owner);
  const hasChain = value.kind === 'struct' && readableExtenders(value.type).length > 0;
  return hasChain ? `runtime.withChain(${read}, from, ${position})` : read;
}

/** A function that reads one element. */
export function elementReader(element: Value, owner?: string): string {
  const read = readWithChain(element, 'at', owner);
  return /^(readers\.\w+)\(from, at\)$/.exec(read)?.[1] ?? `(from, at) => ${read}`;
}

export function readInline(element: Value, position: string, count: string): string {
  if (isByte(element)) return `from.fixedBytes(${position}, ${count})`;
  return `from.fixedArray(${position}, ${count}, ${sizeOf(element)}, ${elementReader(element)})`;
}

function scalarOfCount({ shape }: Field): Scalar {
  const scalar =
    shape.kind === 'count'
      ? shape.scalar
      : shape.kind === 'value' && shape.value.kind === 'scalar'
        ? shape.value.scalar
        : 'u32';
  return SCALAR_SIZES[scalar] === 8 ? 'size' : scalar;
}

function countOf(length: Length, where: string): Field {
  if (length.kind === 'count' || length.kind === 'elsewhere') return length.field;
  throw new UnknownShape(where, 'it is returned, and its length is not a count');
}

export function countSize(count: Field): number {
  return SCALAR_SIZES[scalarOfCount(count)];
}

export function readCount(count: Field, position: string): string {
  return readScalar(scalarOfCount(count), position);
}

/** Reads an array or bytes through the pointer at `position`. */
export function readPointed({ shape, override }: Field, position: string, count: string): string {
  if (shape.kind !== 'array' || isByte(shape.element)) return `from.blob(${position}, ${count})`;
  const reader = elementReader(shape.element, override.owner?.replace(/^Vk/, ''));
  return `from.array(${position}, ${count}, ${sizeOf(shape.element)}, ${reader})`;
}

/** Reads a member of the struct at `at`. */
export function readField(field: Field, owner: string): string {
  const { shape } = field;
  const where = `${owner}.${field.c.name}`;
  const position = plus('at', field.offset);
  if (shape.kind === 'bits') {
    const bits = `from.bits(${position}, ${shape.shift}, ${shape.width})`;
    return readValue(shape.value, 'BITS').replace(/from\.[ui]32\(BITS\)/, bits);
  }
  if (shape.kind === 'array' || shape.kind === 'bytes') {
    const countField = countOf(shape.length, where);
    const count =
      shape.length.kind === 'elsewhere'
        ? `runtime.sharedCount(${countField.offset}, ${countSize(countField)})`
        : readCount(countField, plus('at', countField.offset));
    if (shape.kind === 'bytes' || shape.capacity === undefined) return readPointed(field, position, count);
    return readInline(shape.element, position, `Math.min(${count}, ${shape.capacity})`);
  }
  if (shape.kind !== 'value') throw new UnknownShape(where, 'it cannot be read');
  const { value } = shape;
  if (value.kind === 'string' && comesBackNullable(field)) return `from.string(${position})`;
  if (value.kind !== 'pointer') return readValue(value, position);
  if (field.flow === 'out') throw new UnknownShape(where, 'it is a single output inside an output');
  return `from.${comesBackNullable(field) ? 'pointer' : 'follow'}(${position}, ${sizeOf(value.to)}, ${elementReader(value.to)})`;
}

/** The members of an output struct that the driver fills only when it is given room. */
export function embeddedArrays(struct: StructType): Field[] {
  return struct.fields.filter(({ flow, shape }) => flow === 'out' && 'length' in shape);
}

export function inlineStructs(struct: StructType): Field[] {
  return struct.isUnion ? [] : struct.fields.filter((field) => field.c.pointers === 0 && structOf(field));
}

/** Whether the struct itself has arrays that take more than one call. */
export function hasEmbeddedArrays(struct: StructType): boolean {
  return (
    embeddedArrays(struct).length > 0 ||
    inlineStructs(struct).some((field) => hasEmbeddedArrays(structOf(field) as StructType))
  );
}

export function needsPreparing(struct: StructType): boolean {
  const inner = inlineStructs(struct).some((field) => needsPreparing(structOf(field) as StructType));
  return struct.sType !== undefined || inner || hasEmbeddedArrays(struct);
}

/** Makes the struct at `position` ready, without a chain. */
export function prepareStruct(struct: StructType, position: string): string[] {
  if (!needsPreparing(struct)) return [];
  return [`readers.prepare${struct.name}(${position}${hasEmbeddedArrays(struct) ? ', query' : ''});`];
}

/** Makes an output at `position` ready, with the chain that was asked for. */
export function prepareValue(value: Value, position: string): string[] {
  if (value.kind !== 'struct') return [];
  const chain =
    readableExtenders(value.type).length > 0 ? [`query.chain(${position}, ${literal(value.type.name)});`] : [];
  return [...prepareStruct(value.type, position), ...chain];
}

/** Tells the query of an array whose count is at `countPosition`. */
export function prepareArray(field: Field, position: string, count: Field, countPosition: string): string {
  const element = field.shape.kind === 'array' ? field.shape.element : undefined;
  const steps = element ? prepareValue(element, 'at') : [];
  const prepare = steps.length > 0 ? `, (at) => { ${steps.join(' ')} }` : '';
  return `query.array(${position}, ${countPosition}, ${countSize(count)}, ${element ? sizeOf(element) : 1}${prepare});`;
}
