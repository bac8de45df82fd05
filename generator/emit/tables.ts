/** The tables that the runtime looks things up in. The large ones are functions, so that importing builds none. */

import type { EnumType, Model } from '../model.ts';
import { constantName, enumLabel } from '../naming.ts';
import { block, type Files, indent, list, literal, moduleText, wrap } from './source.ts';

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
  add('constants.ts', [constants(model)]);
}
