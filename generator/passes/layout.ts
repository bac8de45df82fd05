/** Lays structs out as a C compiler for a 64-bit target does. */

import { type Field, type Scalar, type StructType, UnknownShape, type Value } from '../model.ts';

const POINTER_SIZE = 8;
const BITFIELD_UNIT = 32;

// biome-ignore format: a row for each width
export const SCALAR_SIZES: Readonly<Record<Scalar, number>> = {
  u8: 1, i8: 1,
  u16: 2, i16: 2,
  u32: 4, i32: 4, f32: 4, bool: 4,
  u64: 8, i64: 8, f64: 8, size: 8, address: 8,
};

export function sizeOf(value: Value): number {
  switch (value.kind) {
    case 'scalar':
      return SCALAR_SIZES[value.scalar];
    case 'enum':
      return value.type.isWide ? 8 : 4;
    case 'flags':
      return value.type.bits.isWide ? 8 : 4;
    case 'struct':
      return layOut(value.type).size;
    case 'fixed':
      return value.length * sizeOf(value.of);
    case 'fixedString':
      return value.capacity;
    default:
      return POINTER_SIZE;
  }
}

function alignmentOf(value: Value): number {
  if (value.kind === 'struct') return layOut(value.type).alignment;
  if (value.kind === 'fixed') return alignmentOf(value.of);
  return value.kind === 'fixedString' ? 1 : sizeOf(value);
}

/** What a field takes up in its struct. */
export function storageOf({ shape }: Field): Value {
  if (shape.kind === 'value' || shape.kind === 'bits') return shape.value;
  if (shape.kind === 'count') return { kind: 'scalar', scalar: shape.scalar };
  if (shape.kind === 'array' && shape.capacity !== undefined)
    return { kind: 'fixed', of: shape.element, length: shape.capacity };
  return { kind: 'scalar', scalar: shape.kind === 'sType' ? 'u32' : 'address' };
}

function roundUp(offset: number, alignment: number): number {
  return Math.ceil(offset / alignment) * alignment;
}

export function layOut(struct: StructType): StructType {
  if (struct.alignment > 0) return struct;
  let end = 0;
  let alignment = 1;
  let bitsUsed = 0;
  for (const field of struct.fields) {
    const { shape } = field;
    const storage = storageOf(field);
    if (shape.kind === 'bits' && sizeOf(storage) * 8 !== BITFIELD_UNIT) {
      throw new UnknownShape(`${struct.cName}.${field.c.name}`, 'it is a bitfield of a type that is not 32 bits');
    }
    if (shape.kind === 'bits' && bitsUsed > 0 && bitsUsed + shape.width <= BITFIELD_UNIT) {
      field.offset = end - BITFIELD_UNIT / 8;
      shape.shift = bitsUsed;
      bitsUsed += shape.width;
      continue;
    }
    // Compilers differ on whether an ordinary member may use what is left of a bitfield's unit.
    if (shape.kind !== 'bits' && bitsUsed > 0 && bitsUsed <= BITFIELD_UNIT - 8 && alignmentOf(storage) < 4) {
      throw new UnknownShape(`${struct.cName}.${field.c.name}`, 'it is a small member after a bitfield');
    }
    bitsUsed = shape.kind === 'bits' ? shape.width : 0;
    field.offset = struct.isUnion ? 0 : roundUp(end, alignmentOf(storage));
    end = Math.max(end, field.offset + sizeOf(storage));
    alignment = Math.max(alignment, alignmentOf(storage));
  }
  struct.size = roundUp(end, alignment);
  struct.alignment = alignment;
  return struct;
}

/** The C dimensions of a field that is an array in place; empty for any other. */
export function dimensionsOf(field: Field): number[] {
  const dimensions: number[] = [];
  let value = storageOf(field);
  for (; value.kind === 'fixed'; value = value.of) dimensions.push(value.length);
  return value.kind === 'fixedString' ? [value.capacity] : dimensions;
}
