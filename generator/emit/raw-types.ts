/** The types of `vulkan-ts/raw`. They leave nothing behind at run time. */

import type { CScalar } from '../../src/raw/scalars.ts';
import { type Command, type Field, type HandleType, type Model, type Named, UnknownShape } from '../model.ts';
import { block, literal, local, wrap } from './source.ts';
import { typedArrayOf } from './type-names.ts';

type Scalars = ReadonlyMap<string, CScalar>;

function byEveryName<T extends Named>(types: readonly T[]): Map<string, T> {
  return new Map(types.flatMap((type) => [type.cName, ...type.aliases].map((name) => [name, type] as const)));
}

function arrayType(scalar: CScalar): string {
  const stored =
    scalar === 'flags' || scalar === 'bool' ? 'u32' : scalar === 'address' || scalar === 'handle' ? 'u64' : scalar;
  return typedArrayOf({ kind: 'scalar', scalar: stored }) as string;
}

function valueType(scalar: CScalar): string {
  return arrayType(scalar).startsWith('Big') ? 'bigint' : 'number';
}

class TypeNames {
  readonly #scalars: Scalars;
  readonly #structs: Map<string, Model['structs'][number]>;
  readonly #handles: Map<string, HandleType>;

  constructor(model: Model, scalars: Scalars) {
    this.#scalars = scalars;
    this.#structs = byEveryName(model.structs);
    this.#handles = byEveryName(model.handles);
  }

  #pointer({ c: { type, pointers } }: Field): string {
    if (type === 'char')
      return pointers > 1 ? 'Pointer<readonly string[] | BigUint64Array>' : 'Pointer<string | Bytes>';
    if (pointers > 1) return 'Pointer<BigUint64Array>';
    const struct = this.#structs.get(type);
    if (struct && !struct.override.abstract) return `StructPointer<${literal(struct.cName)}>`;
    const scalar = this.#scalars.get(type);
    return scalar ? `Pointer<${arrayType(scalar)}>` : 'Pointer';
  }

  #scalar({ c: { type, name } }: Field): CScalar {
    const scalar = this.#scalars.get(type);
    if (!scalar) throw new UnknownShape(name, `raw has no scalar for ${type}`);
    return scalar;
  }

  member(field: Field): string {
    const { type, pointers, dimensions } = field.c;
    if (pointers > 0) return dimensions.length > 0 ? 'BigUint64Array' : this.#pointer(field);
    if (type === 'char') return 'string';
    const struct = this.#structs.get(type);
    if (struct) return `${dimensions.length > 0 ? 'StructArray' : 'Struct'}<${literal(struct.cName)}>`;
    return (dimensions.length > 0 ? arrayType : valueType)(this.#scalar(field));
  }

  parameter(field: Field): string {
    const { type, pointers, dimensions } = field.c;
    if (pointers > 0 || dimensions.length > 0) return this.#pointer(field);
    const handle = this.#handles.get(type);
    if (handle) return `RawHandle<vk.${handle.name}>`;
    const scalar = this.#scalar(field);
    if (scalar === 'address') return 'bigint | null';
    if (scalar === 'bool') return 'number | boolean';
    return valueType(scalar) === 'bigint' ? 'number | bigint' : 'number';
  }
}

export function rawStructTypes(model: Model, scalars: Scalars): string {
  const names = new TypeNames(model, scalars);
  const structs = model.structs.flatMap(({ cName, fields }) => {
    const members = fields.map((field) => `${field.c.name}: ${names.member(field)};`);
    return block(`${cName}:`, wrap(members, ' '), '};');
  });
  const aliases = model.structs.flatMap(({ cName, aliases }) => aliases.map((alias) => `${alias}: ${literal(cName)};`));
  const usesBytes = structs.some((line) => line.includes('Bytes>'));
  return [
    "import type { Pointer, Struct, StructArray, StructPointer } from '../../raw/types.ts';",
    ...(usesBytes ? ["import type { Bytes } from '../../runtime/types.ts';"] : []),
    '',
    ...block('export interface StructMembers', structs),
    '',
    ...block('export interface StructAliases', aliases),
    '',
  ].join('\n');
}

function depthOf(handle: HandleType | undefined): number {
  return handle ? 1 + depthOf(handle.parent) : 0;
}

/** The instance and its physical devices are the first two generations of handles, and all below are a device's. */
function levelOf({ receiver }: Command): string {
  return receiver === undefined ? 'Global' : depthOf(receiver) <= 2 ? 'Instance' : 'Device';
}

export function rawCommandTypes(model: Model, scalars: Scalars): string {
  const names = new TypeNames(model, scalars);
  function methods({ cName, aliases, fields, signature }: Command): string[] {
    const parameters = fields
      .map((field) => `${local({ ...field, name: field.c.name })}: ${names.parameter(field)}`)
      .join(', ');
    const returns = signature[0] === 'v' ? 'void' : /[pQq]/.test(signature[0]) ? 'bigint' : 'number';
    const others = aliases.map((alias) => `readonly ${alias}: this[${literal(cName)}];`);
    return [`readonly ${cName}: (${parameters}) => ${returns};`, ...others];
  }
  return [
    "import type { Pointer, RawHandle, StructPointer } from '../../raw/types.ts';",
    "import type { Bytes } from '../../runtime/types.ts';",
    "import type * as vk from '../index.ts';",
    ...['Global', 'Instance', 'Device'].flatMap((level) => [
      '',
      `/** The ${level.toLowerCase()}-level commands, with C's parameters and results. */`,
      ...block(
        `export interface ${level}Commands`,
        model.commands.filter((each) => levelOf(each) === level).flatMap(methods),
      ),
    ]),
    '',
  ].join('\n');
}
