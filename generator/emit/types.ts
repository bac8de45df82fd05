/** The public types: enums, flags, structs, unions and chains. */

import type { EnumType, Field, MaskType, Model, Named, StructType } from '../model.ts';
import { typeName } from '../naming.ts';
import { canDecode, canEncode } from '../passes/directions.ts';
import { typeDoc } from './docs.ts';
import { block, type Files, Folder, groupOf, indent, literal, wrap } from './source.ts';
import {
  fieldInputType,
  fieldOutputType,
  isHidden,
  isReadOnly,
  isRequired,
  outputName,
  readableExtenders,
} from './type-names.ts';

function aliasLines(type: Named, suffix = ''): string[] {
  return type.aliases.map((alias) => `export type ${typeName(alias)}${suffix} = ${type.name}${suffix};`);
}

/** A struct's companion types get its aliases too, so that promoting it takes no name away. */
function structAliasLines(struct: StructType): string[] {
  const suffixes = [''];
  if (struct.isInput && struct.isOutput) suffixes.push('Out');
  if (struct.isInput && struct.extenders.length > 0) suffixes.push('Next');
  if (struct.isOutput && readableExtenders(struct).length > 0) suffixes.push('Chain');
  return suffixes.flatMap((suffix) => aliasLines(struct, suffix));
}

function enumLines(type: EnumType): string[] {
  const names = type.isNumeric ? [] : [...new Set(type.values.map(({ name }) => literal(name)))];
  const options = wrap([...names, type.isWide ? 'number | bigint' : 'number'], ' | ');
  const head = `export type ${type.name} =`;
  const lines =
    options.length === 1 ? [`${head} ${options[0]}`] : [head, ...indent(options.map((line) => `| ${line}`))];
  return [...typeDoc(type), ...lines.with(-1, `${lines.at(-1)};`), ...aliasLines(type)];
}

function maskLines(type: MaskType): string[] {
  const bit = type.bits.values.length > 0 ? `vk.${type.bits.name}` : 'number';
  return [`/** \`${type.cName}\`. */`, `export type ${type.name} = vk.Flags<${bit}>;`, ...aliasLines(type)];
}

function declare(struct: StructType, name: string, members: string[]): string[] {
  if (struct.isUnion) return [`export type ${name} = vk.OneOf<{`, ...indent(members), '}>;'];
  // An interface without members would accept anything.
  if (members.length === 0) return [`export type ${name} = Record<string, never>;`];
  return block(`export interface ${name}`, members);
}

function inputMember(struct: StructType, field: Field): string {
  return `${field.name}${struct.isUnion || isRequired(field) ? '' : '?'}: ${fieldInputType(field)};`;
}

/** A struct is in a chain's type under each of its names. */
function chainMembers(
  extenders: readonly StructType[],
  typeOf: (struct: StructType) => string,
  mark: string,
): string[] {
  return extenders.flatMap((struct) =>
    [struct.cName, ...struct.aliases].map((cName) => `${typeName(cName)}${mark}: ${typeOf(struct)};`),
  );
}

function inputLines(struct: StructType): string[] {
  const fields = struct.fields.filter((field) => !isHidden(field) && !isReadOnly(struct, field));
  const members = fields.map((field) => inputMember(struct, field));
  if (struct.extenders.length === 0) return [...typeDoc(struct), ...declare(struct, struct.name, members)];
  const linkType = ({ name, mayRepeat }: StructType): string =>
    `vk.${name}${mayRepeat ? ` | readonly vk.${name}[]` : ''}`;
  return [
    ...typeDoc(struct),
    ...declare(struct, struct.name, [`next?: ${struct.name}Next | null;`, ...members]),
    `/** The structs that can extend \`${struct.name}\`. */`,
    ...block(`export interface ${struct.name}Next`, chainMembers(struct.extenders, linkType, '?')),
  ];
}

function outputLines(struct: StructType): string[] {
  const fields = struct.fields.filter((field) => !isHidden(field) && field.shape.kind !== 'count');
  const members = fields.map((field) => `${field.name}: ${fieldOutputType(field)};`);
  const doc = struct.isInput
    ? [`/** \`${struct.name}\` as it comes back, with every member present. */`]
    : typeDoc(struct);
  const lines = [...doc, ...declare(struct, outputName(struct), members)];
  const extenders = readableExtenders(struct);
  if (extenders.length === 0) return lines;
  return [
    ...lines,
    `/** The structs that can be read along with \`${struct.name}\`. */`,
    ...block(
      `export interface ${struct.name}Chain`,
      chainMembers(extenders, (each) => `vk.${outputName(each)}`, ''),
    ),
  ];
}

function flatLines({ structs }: Model): string[] {
  const inputs = structs.filter(({ isInput, override }) => isInput && !override.abstract);
  return [
    '/** The structs that `prepare` takes. */',
    ...block(
      'export interface PreparableStructs',
      chainMembers(inputs, ({ name }) => `vk.${name}`, ''),
    ),
    '',
    '/** The structs that `encodeStruct` takes. */',
    ...block(
      'export interface EncodableStructs',
      chainMembers(structs.filter(canEncode), ({ name }) => `vk.${name}`, ''),
    ),
    '',
    '/** The structs that `decodeStruct` gives. */',
    ...block(
      'export interface DecodableStructs',
      chainMembers(structs.filter(canDecode), (struct) => `vk.${outputName(struct)}`, ''),
    ),
  ];
}

/** Returns the files that hold public types. */
export function emitTypes(model: Model, files: Files): string[] {
  const folder = new Folder('types');
  for (const type of model.enums)
    if (type.providers.length > 0 || type.values.length > 0) folder.add(groupOf(type), enumLines(type));
  for (const type of model.masks) folder.add(groupOf(type), maskLines(type));
  for (const struct of model.structs.filter(({ override }) => !override.abstract)) {
    const lines = [...(struct.isInput ? inputLines(struct) : []), ...(struct.isOutput ? outputLines(struct) : [])];
    folder.add(groupOf(struct), [...lines, ...structAliasLines(struct)]);
  }
  folder.add('flat-structs', flatLines(model));
  folder.writeTo(files, [
    "export type * from '../handles.ts';",
    "export type { Handle } from '../../runtime/handles/handle.ts';",
    "export type { Output } from '../../runtime/encoding/output.ts';",
    "export type * from '../../runtime/types.ts';",
  ]);
  return folder.groups.map((group) => `types/${group}.ts`);
}
