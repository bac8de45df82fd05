/** The tables that the runtime looks things up in. They are text, which V8 reads many times sooner than code. */

import { type EnumType, type Model, UnknownShape } from '../model.ts';
import { constantName, enumLabel } from '../naming.ts';
import type { Parts } from './parts.ts';
import { block, type Files, indent, literal, moduleText, wrap } from './source.ts';

/** A template literal, which starts with a line break. */
function text(lines: readonly string[], before: string, after: string): string[] {
  if (lines.some((line) => /[`$\\]/.test(line)))
    throw new UnknownShape(lines.join(' '), 'it cannot be written as text');
  return lines.length === 0
    ? [`${before}''${after}`]
    : [`${before}\``, ...indent(lines.with(-1, `${lines.at(-1)}\`${after}`))];
}

function enumTable({ name, cName, values, isWide }: EnumType): string[] {
  const entries = [...new Map(values.map(({ name, value }) => [name, value]))].map((entry) => entry.join('='));
  return text(wrap(entries, ' '), `${name}: new runtime.EnumTable(${literal(enumLabel(cName))}, ${isWide}, `, '),');
}

function commandTable(model: Model): string[] {
  const rows = model.commands.map(({ name, cName, aliases, signature, receiver, providers }) =>
    [
      name,
      [cName, ...aliases].join(' '),
      signaturesOf(model).indexOf(signature),
      receiver?.name,
      providers.join(' or '),
    ].join('|'),
  );
  return text(rows, 'return ', ';');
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

export function emitTables(model: Model, files: Files, parts: Parts): void {
  parts.add('enums', block('return', model.enums.flatMap(enumTable), '};'));
  parts.add('command-table', commandTable(model));
  files.set('constants.ts', moduleText('constants.ts', [constants(model)]));
}
