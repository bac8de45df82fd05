/** What `vulkan-ts/raw` needs beyond the layouts and signatures: C's constants, and what C's type names stand for. */

import type { CScalar } from '../../src/raw/scalars.ts';
import type { Field, Model, Value } from '../model.ts';
import { innermost } from '../passes/fields.ts';
import { storageOf } from '../passes/layout.ts';
import { rawCommandTypes, rawStructTypes } from './raw-types.ts';
import { block, type Files, list, literal, wrap } from './source.ts';

function scalarOf(value: Value | undefined): CScalar | undefined {
  switch (value?.kind) {
    case 'scalar':
      return value.scalar === 'size' ? 'u64' : value.scalar;
    case 'fixed':
      return scalarOf(value.of);
    case 'anyHandle':
      return 'u64';
    case 'function':
      return 'address';
    default:
      return undefined;
  }
}

/** The scalar behind each C type that a member or parameter names. Structs, `char` and opaque types have none. */
function scalarsByType(model: Model): Map<string, CScalar> {
  const named = new Map<string, CScalar>();
  const add = ({ cName, aliases }: { cName: string; aliases: readonly string[] }, scalar: CScalar): void => {
    for (const name of [cName, ...aliases]) named.set(name, scalar);
  };
  for (const type of model.enums) add(type, type.isWide ? 'u64' : type.isFlags ? 'flags' : 'i32');
  for (const type of model.masks) add(type, type.bits.isWide ? 'u64' : 'flags');
  for (const type of model.handles) add(type, 'handle');

  const fields = [...model.structs, ...model.commands].flatMap((owner) => owner.fields);
  const used = new Map<string, CScalar>();
  // A type that is held by value says most directly what it is, so those come first.
  for (const field of fields.toSorted((a, b) => a.c.pointers - b.c.pointers)) {
    const { type, pointers, dimensions } = field.c;
    if (used.has(type) || type === 'void' || type === 'char' || pointers > 1) continue;
    const inner = innermost(field);
    const held = pointers === 0 && dimensions.length === 0 ? storageOf(field) : inner;
    // The binding also gives a pointer to an opaque type as an address.
    const scalar = named.get(type) ?? scalarOf(held ?? (pointers === 0 ? storageOf(field) : undefined));
    if (scalar && (pointers === 0 || scalar !== 'address')) used.set(type, scalar);
  }
  return used;
}

function constants(model: Model): string {
  const values = new Map<string, string>();
  for (const { cName, value } of model.constants) {
    values.set(
      cName,
      typeof value === 'string' ? literal(value) : value === Infinity ? '0xffffffffffffffffn' : `${value}`,
    );
  }
  for (const [cName, { type, value }] of model.enumerants) {
    values.set(cName, `${type.isFlags ? `0x${value.toString(16)}` : value}${type.isWide ? 'n' : ''}`);
  }
  return [...values].map(([cName, value]) => `export const ${cName} = ${value};\n`).join('');
}

function declaration(field: Field): string {
  const { type, pointers, name, dimensions } = field.c;
  return `${type}${'*'.repeat(pointers)} ${name}${dimensions.length > 0 ? `[${dimensions[0]}]` : ''}`;
}

function tables(model: Model, scalars: ReadonlyMap<string, CScalar>): string {
  const groups = [...new Set(scalars.values())].sort().flatMap((scalar) => {
    const names = [...scalars].filter(([, each]) => each === scalar).map(([name]) => `${literal(name)},`);
    return [`${scalar}: [`, ...wrap(names.sort(), ' ').map((line) => `  ${line}`), '],'];
  });
  const handleAliases = model.handles.flatMap(({ cName, aliases }) =>
    aliases.map((alias) => `${list([alias, cName])},`),
  );
  return [
    "import type { CScalar } from '../../raw/scalars.ts';",
    '',
    ...block('export const TYPES_BY_SCALAR: Readonly<Partial<Record<CScalar, readonly string[]>>> =', groups, '};'),
    '',
    'export const HANDLE_ALIASES: readonly (readonly [alias: string, name: string])[] = [',
    ...handleAliases.map((line) => `  ${line}`),
    '];',
    '',
    '/** The C parameters of each command, in the order of the command table. */',
    'export const PARAMETERS: readonly string[] = [',
    ...model.commands.map(({ fields }) => `  ${literal(fields.map(declaration).join(', '))},`),
    '];',
    '',
  ].join('\n');
}

/** The files under src/generated/raw. */
export function emitRaw(model: Model): Files {
  const scalars = scalarsByType(model);
  return new Map([
    ['constants.ts', constants(model)],
    ['tables.ts', tables(model, scalars)],
    ['struct-types.ts', rawStructTypes(model, scalars)],
    ['command-types.ts', rawCommandTypes(model, scalars)],
  ]);
}
