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
import { type DataType, type InterfaceVariable, typeName } from '../../shader/index.ts';
import type { Stage } from '../stage.ts';
import { numberKindOf } from './target.ts';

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

/** `'interleaved'` is one tightly packed buffer and `'separate'` one for each input, both in order of location. */
export type VertexInput = 'interleaved' | 'separate' | readonly VertexBufferOptions[];

/** A matrix or an array has one of these for each column or element, under the same name. */
export interface VertexAttribute {
  readonly name: string;
  readonly location: number;
  readonly format: vk.Format;
  readonly offset: number;
}

/** Where the attributes lie in one vertex buffer. */
export interface VertexBufferLayout {
  readonly stride: number;
  readonly inputRate: 'vertex' | 'instance';
  readonly attributes: readonly VertexAttribute[];
  /** Where the last attribute ends: the last vertex of a buffer needs no more bytes than this. */
  readonly size: number;
}

interface Input {
  readonly variable: InterfaceVariable;
  readonly format: vk.Format;
}

interface Wish extends AttributeOptions {
  readonly name: string;
  readonly columnStride?: number;
}

const BUFFER_KINDS: OptionKinds<VertexBufferOptions> = {
  attributes: 'any',
  element: 'object',
  stride: 'size',
  inputRate: 'string',
};
const ATTRIBUTE_KINDS: OptionKinds<AttributeOptions> = { format: 'any', offset: 'size' };

/** The format with `length` components of the kind that `format` has. */
function withLength(format: vk.Format, length: number): vk.Format {
  const [{ bits, numericFormat }] = formatInfo(format).components;
  return `${[...'rgba'.slice(0, length)].map((name) => name + bits).join('')}-${numericFormat}` as vk.Format;
}

/** Inputs that share a location are fed by one attribute, which has the name of the first. */
function inputsOf(path: string, stage: Stage): Map<string, Input> {
  const byLocation = new Map<number, Input>();
  for (const variable of stage.entry.inputs) {
    if (!variable.format)
      throw new TypeError(`${path}: no vertex format fits ${typeName(variable.type)} '${variable.name}'`);
    const earlier = byLocation.get(variable.location);
    const length = (format: vk.Format) => formatInfo(format).components.length;
    const end = Math.max(variable.component + length(variable.format), earlier ? length(earlier.format) : 0);
    byLocation.set(variable.location, {
      variable: earlier?.variable ?? variable,
      format: withLength(variable.format, end),
    });
  }
  return new Map([...byLocation.values()].map((input) => [input.variable.name, input]));
}

function wishesOf(path: string, { attributes, element }: VertexBufferOptions, inputs: Map<string, Input>): Wish[] {
  if ((attributes === undefined) === (element === undefined))
    throw new TypeError(`${path}: give either attributes or element`);
  if (Array.isArray(attributes)) return attributes.map((name) => ({ name }));
  if (attributes) {
    return Object.entries(attributes).map(([name, value]) => {
      const options: AttributeOptions = typeof value === 'object' ? value : { format: value as vk.Format };
      checkOptions(`${path}.attributes.${name}`, options, ATTRIBUTE_KINDS);
      return { name, ...options };
    });
  }
  if (element?.type?.kind !== 'struct') throw new TypeError(`${path}.element: expected the layout of a struct`);
  return element.type.members.flatMap(({ name, offset, type }) => {
    const wanted = inputs.get(name)?.variable.type;
    if (wanted && (typeName(wanted) !== typeName(type) || (type.kind === 'matrix' && type.rowMajor))) {
      throw new TypeError(
        `${path}.element: '${name}' is ${typeName(type)}, and the shader reads a column-major ${typeName(wanted)}`,
      );
    }
    return wanted ? [{ name, offset, columnStride: 'stride' in type ? type.stride : undefined }] : [];
  });
}

function layOutBuffer(path: string, options: VertexBufferOptions, inputs: Map<string, Input>): VertexBufferLayout {
  checkOptions(path, options, BUFFER_KINDS);
  const { inputRate = 'vertex' } = options;
  checkChoice(`${path}.inputRate`, inputRate, ['vertex', 'instance']);
  const attributes: VertexAttribute[] = [];
  let [cursor, end, size, widest] = [0, 0, 0, 1];
  for (const { name, columnStride, ...wish } of wishesOf(path, options, inputs)) {
    const input = inputs.get(name);
    const format = wish.format ?? input?.format;
    if (!format) {
      const hint = didYouMean(String(name), inputs.keys()) || `; it has ${quoted(inputs.keys()) || 'none'}`;
      throw new TypeError(`${path}: the vertex shader has no input '${name}'${hint}`);
    }
    const { blockSize, packed, components } = within(`${path}.attributes.${name}`, () => formatInfo(format));
    const alignment = packed ? blockSize : Math.ceil(blockSize / components.length);
    const offset = wish.offset ?? alignUp(cursor, alignment);
    cursor = offset + blockSize;
    if (input) {
      const { location, locations, type } = input.variable;
      if (numberKindOf(format) !== numberKindOf(input.format)) {
        throw new TypeError(`${path}: the shader reads '${name}' as ${typeName(type)}, which '${format}' cannot feed`);
      }
      // A column of three or four 64-bit numbers takes two locations.
      const step = formatInfo(input.format).blockSize > 16 ? 2 : 1;
      for (let column = 0; column < locations / step; column++) {
        const start = offset + column * (columnStride ?? blockSize);
        attributes.push({ name, location: location + column * step, format, offset: start });
        cursor = start + blockSize;
      }
      size = Math.max(size, cursor);
    }
    end = Math.max(end, cursor);
    widest = Math.max(widest, alignment);
  }
  const stride = options.stride ?? options.element?.stride ?? alignUp(end, widest);
  if (stride !== 0 && stride < end)
    throw new RangeError(`${path}: stride is ${stride}, and the attributes take ${end} bytes`);
  return { stride, inputRate, attributes, size };
}

/** One layout for each vertex buffer, which together feed every input of the vertex stage once. */
export function layOutVertices(
  caller: string,
  vertex: Stage | undefined,
  input: VertexInput = 'interleaved',
): VertexBufferLayout[] {
  const path = `${caller}: vertexInput`;
  if (!Array.isArray(input)) checkChoice(path, input, ['interleaved', 'separate']);
  if (!vertex) return [];
  const inputs = inputsOf(path, vertex);
  const names = [...inputs.keys()];
  const groups = input === 'separate' ? names.map((name) => [name]) : names.length > 0 ? [names] : [];
  const buffers = typeof input === 'string' ? groups.map((attributes) => ({ attributes })) : input;
  const layouts = buffers.map((options, index) => layOutBuffer(`${path}[${index}]`, options, inputs));
  for (const { variable } of inputs.values()) {
    const feeds = layouts
      .flatMap(({ attributes }) => attributes)
      .filter(({ location }) => location === variable.location);
    if (feeds.length === 1) continue;
    throw new TypeError(
      `${path}: the input '${variable.name}' is ${feeds.length === 0 ? 'in no buffer' : 'listed twice'}`,
    );
  }
  return layouts;
}

/** As Vulkan takes them. */
export function describeVertices(layouts: readonly VertexBufferLayout[]) {
  return {
    bindings: layouts.map(({ stride, inputRate }, binding) => ({ binding, stride, inputRate })),
    attributes: layouts.flatMap(({ attributes }, binding) =>
      attributes.map(({ location, format, offset }) => ({ binding, location, format, offset })),
    ),
  };
}
