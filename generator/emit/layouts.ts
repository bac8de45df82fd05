/** The C layout of every struct and union, as data. The binding itself has its offsets built in and never loads this. */

import type { Field, Model } from '../model.ts';
import { dimensionsOf } from '../passes/layout.ts';
import { block, indent, list, literal, wrap } from './source.ts';

const DECLARATIONS = `/** \`type\` is the C type, with a star for each pointer. \`bits\` is a bitfield's place in the 32 bits at \`offset\`. */
export type MemberLayout = readonly [
  name: string,
  type: string,
  offset: number,
  dimensions?: readonly number[],
  bits?: readonly [shift: number, width: number],
];

export interface StructLayout {
  readonly size: number;
  readonly alignment: number;
  readonly sType?: number;
  readonly isUnion?: true;
  readonly aliases?: readonly string[];
  readonly members: readonly MemberLayout[];
}
`;

function memberRow(field: Field): string {
  const { c, offset, shape } = field;
  const dimensions = dimensionsOf(field);
  const columns = [literal(c.name), literal(c.type + '*'.repeat(c.pointers)), offset];
  if (dimensions.length > 0 || shape.kind === 'bits') columns.push(`[${dimensions.join(', ')}]`);
  if (shape.kind === 'bits') columns.push(`[${shape.shift}, ${shape.width}]`);
  return `[${columns.join(', ')}],`;
}

export function layoutsModule(model: Model): string {
  const rows = model.structs.flatMap(({ cName, size, alignment, sType, isUnion, aliases, fields }) => {
    const facts = [
      `size: ${size}, alignment: ${alignment}`,
      sType !== undefined && `sType: ${sType}`,
      isUnion && 'isUnion: true',
      aliases.length > 0 && `aliases: ${list(aliases)}`,
    ];
    return [
      `${cName}: { ${facts.filter(Boolean).join(', ')}, members: [`,
      ...indent(wrap(fields.map(memberRow), ' ')),
      '] },',
    ];
  });
  return [
    DECLARATIONS,
    ...block('export const LAYOUTS: Readonly<Record<string, StructLayout>> =', rows, '};'),
    '',
  ].join('\n');
}
