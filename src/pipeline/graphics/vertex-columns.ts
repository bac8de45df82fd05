/**
 * Vulkan feeds a location with one attribute, whose first number goes to component 0. An input may span several
 * locations, and several inputs may share one.
 */

import type * as vk from '../../index.ts';
import { formatInfo } from '../../registry/index.ts';
import { type InterfaceVariable, typeName } from '../../shader/index.ts';

/** The part of an input that one attribute feeds: a vector, a column of a matrix or an element of an array. */
export interface Column {
  readonly variable: InterfaceVariable;
  readonly format: vk.Format;
  readonly location: number;
  /** Which of the attribute's numbers is its first. */
  readonly channel: number;
  readonly length: number;
}

/** The bytes that feed some of a location's channels. */
export interface Piece {
  readonly name: string;
  readonly location: number;
  readonly channel: number;
  readonly length: number;
  readonly format: vk.Format;
  readonly offset: number;
}

/** A matrix or an array has one of these for each column or element, under the same name. */
export interface VertexAttribute {
  readonly name: string;
  readonly location: number;
  readonly format: vk.Format;
  readonly offset: number;
}

function columnsOfInput(path: string, variable: InterfaceVariable): Column[] {
  const { name, type, format, location, locations, component } = variable;
  if (!format) throw new TypeError(`${path}: no vertex format fits ${typeName(type)} '${name}'`);
  const { blockSize, components } = formatInfo(format);
  // A 64-bit number takes two components, so three or four take two locations.
  const channel = isWide(format) ? component / 2 : component;
  const step = blockSize > 16 ? 2 : 1;
  return Array.from({ length: locations / step }, (_, index) => ({
    ...{ variable, format, channel },
    location: location + index * step,
    length: components.length,
  }));
}

export function isWide(format: vk.Format): boolean {
  return formatInfo(format).components[0]?.bits === 64;
}

/** In order of location and component. */
export function columnsOf(path: string, inputs: readonly InterfaceVariable[]): Column[] {
  const all = inputs.flatMap((variable) => columnsOfInput(path, variable));
  const doubled = new Set(all.filter(({ format }) => formatInfo(format).blockSize > 16).map((c) => c.location));
  return all
    .map((column) =>
      doubled.has(column.location - 1)
        ? { ...column, location: column.location - 1, channel: column.channel + 2 }
        : column,
    )
    .sort((a, b) => a.location - b.location || a.channel - b.channel);
}

/** The format with `length` numbers of the kind that `format` has. */
export function withLength(format: vk.Format, length: number): vk.Format {
  const [{ bits, numericFormat }] = formatInfo(format).components;
  return `${[...'rgba'.slice(0, length)].map((name) => name + bits).join('')}-${numericFormat}` as vk.Format;
}

/** The one attribute that feeds all the pieces of a location. */
export function joinPieces(path: string, pieces: readonly Piece[]): VertexAttribute {
  const sorted = pieces.toSorted((a, b) => a.channel - b.channel);
  const [{ name, location, channel, format, offset }] = sorted;
  if (sorted.length === 1 && channel === 0) return { name, location, format, offset };
  const { blockSize, components } = formatInfo(format);
  const width = blockSize / components.length;
  const start = offset - channel * width;
  let end = 0;
  for (const piece of sorted) {
    const { length } = formatInfo(piece.format).components;
    const where = `${path}: '${piece.name}' is a part of location ${location}`;
    if (piece.format !== withLength(format, length)) {
      const rival = piece.name === name ? '' : ` together with '${format}'`;
      throw new TypeError(`${where}, which '${piece.format}' cannot feed${rival}`);
    }
    if (start < 0)
      throw new RangeError(`${where} that starts ${channel * width} bytes in, so its offset cannot be ${offset}`);
    const expected = start + piece.channel * width;
    if (piece.offset !== expected)
      throw new RangeError(`${where}, as '${name}' is, so its offset must be ${expected} and not ${piece.offset}`);
    if (length < piece.length && piece !== sorted.at(-1))
      throw new TypeError(`${where} with ${piece.length} numbers, and '${piece.format}' has ${length}`);
    end = piece.channel + Math.min(length, piece.length);
  }
  return { name, location, format: withLength(format, end), offset: start };
}
