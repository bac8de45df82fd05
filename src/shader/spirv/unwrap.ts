// Compilers store some values in structs of their own making. These give back what the author wrote.
import { type DataType, type Member, type StructType, structType } from '../data-type.ts';

export function unwrapSlang(type: DataType): DataType {
  if (type.kind !== 'struct' || type.members.length !== 1) return type;
  const data = type.members[0].type;
  if (data.kind !== 'array') return type;
  if (type.name.startsWith('_Array_')) return data;
  const { element, length, stride, size } = data;
  if (!type.name.startsWith('_MatrixStorage_') || element.kind !== 'vector' || length < 2 || length > 4) return type;
  const rowMajor = !type.name.includes('_ColMajor');
  const [columns, rows] = rowMajor ? [element.length, length] : [length, element.length];
  return { kind: 'matrix', scalar: element.scalar, columns, rows, stride, rowMajor, size };
}

/** In a uniform block, naga splits a matrix `m` of two rows into `m_col0`, `m_col1` and so on. */
function joinColumns(members: readonly Member[]): Member[] {
  const joined: Member[] = [];
  for (let index = 0; index < members.length; index++) {
    const { name, offset, type } = members[index];
    const [, prefix] = /^(.+_|)col0$/.exec(name) ?? [];
    let columns = 1;
    while (columns < 4 && members[index + columns]?.name === `${prefix}col${columns}`) columns++;
    if (columns === 1 || type.kind !== 'vector' || type.length !== 2) {
      joined.push(members[index]);
      continue;
    }
    const [stride, size] = [type.size, type.size * columns];
    const matrix = { kind: 'matrix', scalar: type.scalar, columns, rows: 2, stride, rowMajor: false, size } as const;
    joined.push({ name: prefix.slice(0, -1), offset, size, type: matrix });
    index += columns - 1;
  }
  return joined;
}

/** For a module with `WRAPPERS_NOTE`. */
export function unwrapNoted(type: StructType): DataType {
  const { name, members } = type;
  if (name === '' && members.length === 1 && members[0].name === '_m0' && members[0].type.kind === 'struct')
    return members[0].type;
  if (!name.startsWith('std140_')) return type;
  const joined = joinColumns(members);
  return joined[0]?.name === '' ? joined[0].type : structType(name.slice('std140_'.length), joined);
}
