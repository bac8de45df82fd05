/** Where the inputs lie in one vertex buffer. */

import {
  alignUp,
  checkChoice,
  checkOptions,
  didYouMean,
  type OptionKinds,
  quoted,
  within,
} from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import { formatInfo } from '../../registry/index.ts';
import { type DataType, type InterfaceVariable, type Member, typeName } from '../../shader/index.ts';
import { numberKindOf } from './target.ts';
import { type Column, isWide, type Piece, withLength } from './vertex-columns.ts';

export interface AttributeOptions {
  /** Default: the type that the shader declares. */
  readonly format?: vk.Format;
  /** Default: straight after the attribute before it. */
  readonly offset?: number;
}

/** What one vertex buffer holds. Give `attributes` or `element`. */
export interface VertexBufferOptions {
  /** The shader's inputs, in the order in which they are stored. One that it lacks takes up room if it has a format. */
  readonly attributes?: readonly string[] | { readonly [name: string]: vk.Format | AttributeOptions };
  /** A struct layout from `vulkan-ts/shader`. Its members feed the inputs of the same names. */
  readonly element?: { readonly type: DataType; readonly stride: number };
  /** Default: where the last attribute ends. */
  readonly stride?: number;
  /** Default: `'vertex'`. */
  readonly inputRate?: 'vertex' | 'instance';
}

/** One thing that a buffer is said to hold. */
export interface Wish extends AttributeOptions {
  readonly name: string;
  readonly variable: InterfaceVariable | undefined;
  /** Of each column, where an element's layout decides them. */
  readonly offsets?: readonly number[];
}

const BUFFER_KINDS: OptionKinds<VertexBufferOptions> = {
  attributes: 'any',
  element: 'object',
  stride: 'size',
  inputRate: 'string',
};
const ATTRIBUTE_KINDS: OptionKinds<AttributeOptions> = { format: 'any', offset: 'size' };

/** A member of an input struct, such as `input.position`, also goes by its own name if no other has that. */
function findInput(inputs: readonly InterfaceVariable[], name: string): InterfaceVariable | undefined {
  const members = inputs.filter((input) => input.name.endsWith(`.${name}`));
  return inputs.find((input) => input.name === name) ?? (members.length === 1 ? members[0] : undefined);
}

function columnOffsets(type: DataType, start: number): number[] {
  if (type.kind === 'matrix') return Array.from({ length: type.columns }, (_, index) => start + index * type.stride);
  if (type.kind !== 'array') return [start];
  return Array.from({ length: type.length }, (_, i) => columnOffsets(type.element, start + i * type.stride)).flat();
}

function isRowMajor(type: DataType): boolean {
  return type.kind === 'array' ? isRowMajor(type.element) : type.kind === 'matrix' && type.rowMajor;
}

function leavesOf(members: readonly Member[], prefix = '', start = 0): Omit<Member, 'size'>[] {
  return members.flatMap(({ name, offset, type }) =>
    type.kind === 'struct'
      ? leavesOf(type.members, `${prefix}${name}.`, start + offset)
      : [{ name: prefix + name, offset: start + offset, type }],
  );
}

function elementWishes(path: string, members: readonly Member[], inputs: readonly InterfaceVariable[]): Wish[] {
  return leavesOf(members).flatMap(({ name, offset, type }) => {
    const variable = findInput(inputs, name);
    if (!variable) return [];
    if (typeName(variable.type) === typeName(type) && !isRowMajor(type))
      return [{ name, variable, offsets: columnOffsets(type, offset) }];
    throw new TypeError(
      `${path}.element: '${name}' is ${typeName(type)}, and the shader reads a column-major ${typeName(variable.type)}`,
    );
  });
}

export function wishesOf(path: string, options: VertexBufferOptions, inputs: readonly InterfaceVariable[]): Wish[] {
  checkOptions(path, options, BUFFER_KINDS);
  const { attributes, element, inputRate = 'vertex' } = options;
  checkChoice(`${path}.inputRate`, inputRate, ['vertex', 'instance']);
  if ((attributes === undefined) === (element === undefined))
    throw new TypeError(`${path}: give either attributes or element`);
  if (!attributes) {
    if (element?.type?.kind !== 'struct') throw new TypeError(`${path}.element: expected the layout of a struct`);
    return elementWishes(path, element.type.members, inputs);
  }
  const listed = Array.isArray(attributes) ? attributes.map((name) => [String(name), {}]) : Object.entries(attributes);
  return (listed as [string, vk.Format | AttributeOptions][]).map(([name, value]) => {
    const own: AttributeOptions = typeof value === 'object' ? value : { format: value };
    checkOptions(`${path}.attributes.${name}`, own, ATTRIBUTE_KINDS);
    const variable = findInput(inputs, name);
    if (own.format !== undefined) within(`${path}.attributes.${name}`, () => formatInfo(own.format as vk.Format));
    if (variable || own.format !== undefined) return { name, variable, ...own };
    const names = inputs.map((input) => input.name);
    const hint = didYouMean(name, names) || `; it has ${quoted(names) || 'none'}`;
    throw new TypeError(`${path}: the vertex shader has no input '${name}'${hint}`);
  });
}

function checkFormat(path: string, { variable, format: own }: Column, format: vk.Format, length: number): void {
  // Missing numbers get defaults, unless they have 64 bits.
  const isShort = isWide(own) && formatInfo(format).components.length < length;
  if (numberKindOf(format) === numberKindOf(own) && isWide(format) === isWide(own) && !isShort) return;
  throw new TypeError(
    `${path}: the shader reads '${variable.name}' as ${typeName(variable.type)}, which '${format}' cannot feed`,
  );
}

/** Which channels a wish feeds at one location: its input's, and those of the `unlisted` ones straight after it. */
function spanOf(path: string, wish: Wish, column: Column, unlisted: readonly Column[]): Omit<Piece, 'offset'> {
  const { location, variable } = column;
  const followers = wish.offsets ? [] : unlisted.filter((other) => other.location === location);
  const given = wish.format === undefined ? undefined : formatInfo(wish.format).components.length;
  let { channel } = column;
  let end = channel + column.length;
  for (const other of followers) if (other.channel === end) end += other.length;
  // A format with a number for every channel up to the input's last describes the location from its start.
  if (given !== undefined && given >= end) {
    channel = 0;
    end = given;
  } else if (given !== undefined) end = channel + Math.max(column.length, given);
  const format = wish.format ?? withLength(column.format, end - channel);
  checkFormat(path, column, format, end - channel);
  return { name: variable.name, location, channel, length: end - channel, format };
}

function alignmentOf(format: vk.Format): number {
  const { blockSize, packed, components } = formatInfo(format);
  return packed ? blockSize : Math.ceil(blockSize / components.length);
}

/** `size` is where the last piece ends, and `end` also counts what the shader lacks. */
export function placeWishes(
  path: string,
  wishes: readonly Wish[],
  columns: readonly Column[],
  unlisted: readonly Column[],
) {
  const pieces: Piece[] = [];
  let [cursor, end, size, widest] = [0, 0, 0, 1];
  const place = (format: vk.Format, wanted: number | undefined): number => {
    const offset = wanted ?? alignUp(cursor, alignmentOf(format));
    cursor = offset + formatInfo(format).blockSize;
    end = Math.max(end, cursor);
    widest = Math.max(widest, alignmentOf(format));
    return offset;
  };
  for (const wish of wishes) {
    if (!wish.variable) place(wish.format as vk.Format, wish.offset);
    for (const [index, column] of columns.filter(({ variable }) => variable === wish.variable).entries()) {
      const span = spanOf(path, wish, column, unlisted);
      pieces.push({ ...span, offset: place(span.format, wish.offsets?.[index] ?? (index ? cursor : wish.offset)) });
      size = Math.max(size, cursor);
    }
  }
  return { pieces, size, end, packedStride: alignUp(end, widest) };
}
