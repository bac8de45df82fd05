/** The parts in which the runtime finds a struct by its name: those that can be in a chain, and the rest. */

import type { Field, Model, StructType } from '../model.ts';
import { typeName } from '../naming.ts';
import { canDecode, canEncode } from '../passes/directions.ts';
import type { Parts } from './parts.ts';
import { needsPreparing } from './read-fields.ts';
import { type Files, groupOf, indent, list, literal, moduleText, wrap } from './source.ts';

/** The order in which the groups are searched, and so loaded. */
const LIKELIEST_FIRST = ['vulkan', 'khr', 'ext', 'nv', 'other', 'video'];

function rowOf(struct: StructType, bases: readonly string[]): string {
  const { name, aliases, sType, size, mayRepeat, isInput, isOutput } = struct;
  const isLink = bases.length > 0;
  const members = [
    `name: ${literal(name)}`,
    aliases.length > 0 && `aliases: ${list(aliases.map(typeName))}`,
    `size: ${size}`,
    isLink && `sType: ${sType}, extends: ${list(bases)}`,
    isLink && mayRepeat && 'repeats: true',
    isInput && `write: writers.put${name}`,
    isLink && isOutput && needsPreparing(struct) && `prepare: readers.prepare${name}`,
    isOutput && !struct.isUnion && `read: readers.read${name}`,
    canEncode(struct) && 'encodes: true',
    canDecode(struct) && 'decodes: true',
  ];
  return `{ ${members.filter(Boolean).join(', ')} },`;
}

/** A struct that a command lets the user choose is found like one that extends the command. */
function basesOf(struct: StructType, { commands }: Model): string[] {
  const offers = ({ shape }: Field) => shape.kind === 'choice' && shape.options.includes(struct);
  const choosers = struct.isOutput ? commands.filter(({ fields }) => fields.some(offers)) : [];
  return [...struct.extends.map(({ name }) => name), ...choosers.map(({ cName }) => cName)];
}

export function emitStructTables(model: Model, files: Files, parts: Parts): void {
  const groups = { links: new Map<string, string[]>(), structs: new Map<string, string[]>() };
  for (const struct of model.structs.filter(({ isInput, isOutput }) => isInput || isOutput)) {
    const bases = basesOf(struct, model);
    // Structs that are not links hold each other, so small groups would be mostly copies.
    const [rows, group] =
      bases.length > 0 ? [groups.links, groupOf(struct)] : [groups.structs, groupOf(struct).split('-')[0]];
    rows.set(group, [...(rows.get(group) ?? []), rowOf(struct, bases)]);
  }
  const rank = (group: string): number => LIKELIEST_FIRST.findIndex((prefix) => group.startsWith(prefix));
  const addParts = (constant: string, kind: keyof typeof groups, type: string): string[] => {
    const sorted = [...groups[kind]].sort(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1));
    for (const [group, rows] of sorted)
      parts.add(`${kind}-${group}`, ['return [', ...indent(rows), `] satisfies runtime.${type}[];`]);
    const names = sorted.map(([group]) => `${literal(`${kind}-${group}`)},`);
    return [`export const ${constant}: readonly string[] = [`, ...indent(wrap(names, ' ')), '];'];
  };
  const lists = [addParts('LINK_PARTS', 'links', 'Link'), addParts('STRUCT_PARTS', 'structs', 'StructInfo')];
  files.set('struct-parts.ts', moduleText('struct-parts.ts', lists));
}
