import { type DataType, roundUp, SCALARS, structType } from '../data-type.ts';

/** `std140` is the default for uniform buffers, `std430` for storage buffers and push constants. */
export type LayoutRules = 'std140' | 'std430' | 'scalar';

function vectorAlignment(scalarSize: number, length: number, rules: LayoutRules): number {
  return rules === 'scalar' ? scalarSize : scalarSize * (length === 3 ? 4 : length);
}

/** std140 aligns everything that has parts, other than a vector, to 16 bytes. */
function extended(alignment: number, rules: LayoutRules): number {
  return rules === 'std140' ? roundUp(alignment, 16) : alignment;
}

export function alignmentOf(type: DataType, rules: LayoutRules): number {
  switch (type.kind) {
    case 'vector':
      return vectorAlignment(SCALARS[type.scalar].size, type.length, rules);
    case 'matrix':
      return extended(
        vectorAlignment(SCALARS[type.scalar].size, type.rowMajor ? type.columns : type.rows, rules),
        rules,
      );
    case 'array':
      return extended(alignmentOf(type.element, rules), rules);
    case 'struct':
      return extended(
        type.members.reduce((most, member) => Math.max(most, alignmentOf(member.type, rules)), 1),
        rules,
      );
    default:
      return type.size;
  }
}

/** The distance between the elements of an array of this type. */
export function strideOf(type: DataType, rules: LayoutRules): number {
  return roundUp(type.size, extended(alignmentOf(type, rules), rules));
}

/** The bytes that a member keeps from the one after it. */
function footprint(type: DataType, rules: LayoutRules): number {
  if (rules !== 'scalar') return type.kind === 'struct' ? strideOf(type, rules) : type.size;
  // The scalar rules let the next member use the padding at the end of a struct, or of an array's last element.
  if (type.kind === 'array' && type.length > 0) return type.size - type.stride + footprint(type.element, rules);
  const last = type.kind === 'struct' ? type.members.at(-1) : undefined;
  return last ? last.offset + footprint(last.type, rules) : type.size;
}

/** The same type with the offsets, strides and sizes that the rules give it. */
export function arrange(type: DataType, rules: LayoutRules): DataType {
  switch (type.kind) {
    case 'matrix': {
      const [vectors, length] = type.rowMajor ? [type.rows, type.columns] : [type.columns, type.rows];
      const stride = roundUp(length * SCALARS[type.scalar].size, alignmentOf(type, rules));
      return { ...type, stride, size: stride * vectors };
    }
    case 'array': {
      const element = arrange(type.element, rules);
      const stride = roundUp(footprint(element, rules), alignmentOf(type, rules));
      return { ...type, element, stride, size: stride * type.length };
    }
    case 'struct': {
      let end = 0;
      const members = type.members.map((member) => {
        const arranged = arrange(member.type, rules);
        const offset = roundUp(end, alignmentOf(arranged, rules));
        end = offset + footprint(arranged, rules);
        return { name: member.name, offset, size: arranged.size, type: arranged };
      });
      return structType(type.name, members);
    }
    default:
      return type;
  }
}

/** Whether every offset and stride in the type is aligned as the rules demand. */
export function obeys(type: DataType, rules: LayoutRules): boolean {
  if (type.kind === 'struct') {
    return type.members.every(
      (member) => member.offset % alignmentOf(member.type, rules) === 0 && obeys(member.type, rules),
    );
  }
  if (type.kind !== 'array' && type.kind !== 'matrix') return true;
  return type.stride % alignmentOf(type, rules) === 0 && (type.kind === 'matrix' || obeys(type.element, rules));
}
