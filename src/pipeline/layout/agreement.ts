import { type DataType, type Member, typeName } from '../../shader/index.ts';

/** How two declarations of the same data differ, as `lights[].color is vec3 at byte 0, then …`, if they do. */
export function memberDifference(a: Member, b: Member, path = a.name): string | undefined {
  if (a.offset !== b.offset) return `'${path}' is at byte ${a.offset} in one and at byte ${b.offset} in the other`;
  return typeDifference(a.type, b.type, path);
}

/** Members that only one side has are no difference: a stage may declare just the part that it reads. */
export function membersDifference(a: readonly Member[], b: readonly Member[], prefix = ''): string | undefined {
  const byName = new Map(b.map((member) => [member.name, member]));
  for (const member of a) {
    const twin = byName.get(member.name);
    const difference = twin && memberDifference(member, twin, prefix + member.name);
    if (difference) return difference;
  }
  return undefined;
}

function typeDifference(a: DataType, b: DataType, path: string): string | undefined {
  if (a.kind === 'reference' && b.kind === 'reference') return undefined;
  if (a.kind === 'struct' && b.kind === 'struct') return membersDifference(a.members, b.members, `${path}.`);
  if (a.kind === 'array' && b.kind === 'array' && a.length === b.length) {
    const stride = `'${path}' has a stride of ${a.stride} in one and of ${b.stride} in the other`;
    return typeDifference(a.element, b.element, `${path}[]`) ?? (a.stride === b.stride ? undefined : stride);
  }
  if (typeName(a) !== typeName(b)) return `'${path}' is ${typeName(a)} in one and ${typeName(b)} in the other`;
  if (a.kind === 'matrix' && b.kind === 'matrix' && (a.rowMajor !== b.rowMajor || a.stride !== b.stride)) {
    return `the matrix '${path}' is stored in a different order or with a different stride`;
  }
  return undefined;
}
