/**
 * The tables that the runtime looks things up in. Each is a function, so that importing the package builds none. The
 * build moves one whose name starts with `rare` to a file of its own, along with the code that only it leads to.
 */

import type { EnumType, Model, StructType } from '../model.ts';
import { constantName, enumLabel, typeName, upperFirst } from '../naming.ts';
import { canDecode, canEncode } from '../passes/directions.ts';
import { needsPreparing } from './read-fields.ts';
import { block, type Files, groupOf, indent, list, literal, moduleText, wrap } from './source.ts';

/** The order in which the groups of chained structs are searched, and so loaded. */
const LIKELIEST_FIRST = ['vulkan', 'khr', 'ext', 'nv', 'other', 'video'];

function enumTable(type: EnumType): string[] {
  const values = new Map(type.values.map(({ name, value }) => [name, value]));
  const entries = [...values].map(([name, value]) => `${literal(name)}: ${value}${type.isWide ? 'n' : ''},`);
  const head = `export const ${type.name} = /* @__PURE__ */ new EnumTable(${literal(enumLabel(type.cName))}, () => ({`;
  return entries.length === 0 ? [`${head}}));`] : [head, ...indent(wrap(entries, ' ')), '}));'];
}

function commandTable(model: Model): string[] {
  const rows = model.commands.map(({ name, cName, aliases, signature, receiver, providers }) => {
    const columns = [literal(name), list([cName, ...aliases]), signaturesOf(model).indexOf(signature)];
    return `[${[...columns, receiver ? `kinds.${receiver.name}` : 'undefined', literal(providers.join(' or '))].join(', ')}],`;
  });
  return block('export function commandTable(): CommandInfo[]', ['return [', ...indent(rows), '];']);
}

export function signaturesOf(model: Model): string[] {
  return [...new Set(model.commands.map(({ signature }) => signature))].sort();
}

function linkRow(struct: StructType, bases: readonly string[]): string {
  const { name, aliases, sType, size, mayRepeat, isInput, isOutput } = struct;
  const members = [
    `name: ${literal(name)}`,
    aliases.length > 0 && `aliases: ${list(aliases.map(typeName))}`,
    `sType: ${sType}, size: ${size}, extends: ${list(bases)}`,
    mayRepeat && 'repeats: true',
    isInput && `write: writers.put${name}`,
    isOutput && needsPreparing(struct) && `prepare: readers.prepare${name}`,
    isOutput && `read: readers.read${name}`,
  ];
  return `{ ${members.filter(Boolean).join(', ')} },`;
}

/** A struct that a command lets the user choose is found like one that extends the command. */
function linkTable(model: Model): string[] {
  const choosers = (struct: StructType): string[] =>
    model.commands
      .filter(({ fields }) => fields.some(({ shape }) => shape.kind === 'choice' && shape.options.includes(struct)))
      .map(({ cName }) => cName);
  const groups = new Map<string, string[]>();
  for (const struct of model.structs) {
    const bases = [...struct.extends.map(({ name }) => name), ...(struct.isOutput ? choosers(struct) : [])];
    if (bases.length > 0) groups.set(groupOf(struct), [...(groups.get(groupOf(struct)) ?? []), linkRow(struct, bases)]);
  }
  const rank = (group: string): number => LIKELIEST_FIRST.findIndex((prefix) => group.startsWith(prefix));
  const tables = [...groups]
    .sort(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1))
    .map(([group, rows]) => [`rareLinks${group.split('-').map(upperFirst).join('')}`, rows] as const);
  return [
    ...tables.flatMap(([name, rows]) => [
      ...block(`function ${name}(): runtime.Link[]`, ['return [', ...indent(rows), '];']),
      '',
    ]),
    'runtime.defineLinks([',
    ...indent(tables.map(([name]) => `${name},`)),
    ']);',
  ];
}

function flatTable(model: Model): string[] {
  const flat = model.structs.filter((struct) => canEncode(struct) || canDecode(struct));
  const rows = flat.flatMap((struct) => {
    const writer = canEncode(struct) ? `writers.put${struct.name}` : 'undefined';
    const reader = canDecode(struct) ? `, readers.read${struct.name}` : '';
    return [struct.cName, ...struct.aliases].map(
      (cName) => `${typeName(cName)}: [${struct.size}, ${writer}${reader}],`,
    );
  });
  return block('export function rareFlatStructs(): Record<string, FlatStruct>', block('return', rows, '};'));
}

function constants(model: Model): string[] {
  return model.constants.map(({ cName, value }) => {
    // A number's type stays wide, so that a new registry changes no type.
    const declaration = typeof value === 'string' ? ` = ${literal(value)}` : `: number = ${value}`;
    return `export const ${constantName(cName)}${declaration};`;
  });
}

export function emitTables(model: Model, files: Files): void {
  const add = (path: string, paragraphs: string[][], ...imports: string[]): void => {
    files.set(path, moduleText(path, paragraphs, imports));
  };
  add('enum-tables.ts', model.enums.map(enumTable), "import { EnumTable } from '../runtime/encoding/enums.ts';");
  add('command-table.ts', [commandTable(model)], "import type { CommandInfo } from '../runtime/handles/dispatch.ts';");
  add('links.ts', [linkTable(model)]);
  add('flat-structs.ts', [flatTable(model)], "import type { FlatStruct } from '../runtime/encoding/struct-codec.ts';");
  add('constants.ts', [constants(model)]);
}
