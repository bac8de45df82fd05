import { checkChoice } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import type { InterfaceVariable } from '../../shader/index.ts';
import { unusedInputs } from '../../shader/spirv/facts.ts';
import type { Stage } from '../stage.ts';
import { placeWishes, type VertexBufferOptions, wishesOf } from './vertex-buffer.ts';
import { type Column, columnsOf, joinPieces, type Piece, type VertexAttribute } from './vertex-columns.ts';

/** `'interleaved'` is one tightly packed buffer and `'separate'` one for each input, both in order of location. */
export type VertexInput = 'interleaved' | 'separate' | readonly VertexBufferOptions[];

/** Where the attributes lie in one vertex buffer. */
export interface VertexBufferLayout {
  readonly stride: number;
  readonly inputRate: 'vertex' | 'instance';
  readonly attributes: readonly VertexAttribute[];
  /** Where the last attribute ends: the last vertex of a buffer needs no more bytes than this. */
  readonly size: number;
}

/** An input that continues another's location is fed along with that one. */
function defaultBuffers(input: 'interleaved' | 'separate', columns: readonly Column[]): VertexBufferOptions[] {
  const continues = (column: Column, before: Column | undefined): boolean =>
    before?.location === column.location && before.channel + before.length === column.channel;
  const leaders = columns.filter((column, index) => !continues(column, columns[index - 1]));
  const names = [...new Set(leaders.map(({ variable }) => variable.name))];
  const groups = input === 'separate' ? names.map((name) => [name]) : names.length > 0 ? [names] : [];
  return groups.map((attributes) => ({ attributes }));
}

function checkFed(path: string, columns: readonly Column[], buffers: readonly (readonly Piece[])[]): void {
  for (const { variable, location, channel, length } of columns) {
    const holders = buffers.map((pieces) => pieces.filter((piece) => piece.location === location));
    const here = holders.flat();
    const feeds = here.filter((piece) => piece.channel <= channel && channel + length <= piece.channel + piece.length);
    const own = here.filter(({ name }) => name === variable.name);
    const about = `${path}: the input '${variable.name}'`;
    if (own.length > 1 || feeds.length > 1) throw new TypeError(`${about} is listed twice`);
    if (own.length + feeds.length === 0 && !(unusedInputs.has(variable) && here.length > 0))
      throw new TypeError(`${about} is in no buffer`);
    if (holders.filter((pieces) => pieces.length > 0).length === 1) continue;
    const rival = here.find(({ name }) => name !== variable.name);
    throw new TypeError(`${about} shares location ${location} with '${rival?.name}', so one buffer must hold both`);
  }
}

function checkSupport(path: string, gpu: Context, { stride, attributes }: VertexBufferLayout): void {
  const { maxVertexInputAttributes, maxVertexInputAttributeOffset, maxVertexInputBindingStride } =
    gpu.properties.limits;
  const checkLimit = (what: string, value: number, most: number): void => {
    if (value > most) throw new RangeError(`${path}: ${what} is ${value}, and this device allows ${most}`);
  };
  checkLimit('the stride', stride, maxVertexInputBindingStride);
  for (const { name, location, format, offset } of attributes) {
    checkLimit(`the location of '${name}'`, location, maxVertexInputAttributes - 1);
    checkLimit(`the offset of '${name}'`, offset, maxVertexInputAttributeOffset);
    if (!gpu.physicalDevice.getFormatProperties(format).bufferFeatures.includes('vertex-buffer'))
      throw new TypeError(`${path}: '${name}' is '${format}', which this device cannot read from a vertex buffer`);
  }
}

function listWishes(path: string, buffers: readonly VertexBufferOptions[], { entry }: Stage) {
  const wishes = buffers.map((options, index) => wishesOf(`${path}[${index}]`, options, entry.inputs));
  return { wishes, listed: new Set(wishes.flat().map(({ variable }) => variable)) };
}

/** The inputs that the buffers leave out, and whose locations they do not touch. */
export function unlistedInputs(caller: string, vertex: Stage, input: VertexInput | undefined): InterfaceVariable[] {
  if (!Array.isArray(input)) return [];
  const { listed } = listWishes(`${caller}: vertexInput`, input, vertex);
  const { inputs } = vertex.entry;
  const meet = (a: InterfaceVariable, b: InterfaceVariable): boolean =>
    a.location < b.location + b.locations && b.location < a.location + a.locations;
  return inputs.filter((variable) => !inputs.some((other) => listed.has(other) && meet(variable, other)));
}

/** One layout for each vertex buffer, which together feed every input of the vertex stage once. */
export function layOutVertices(
  caller: string,
  gpu: Context,
  vertex: Stage | undefined,
  input: VertexInput = 'interleaved',
): VertexBufferLayout[] {
  const path = `${caller}: vertexInput`;
  if (!Array.isArray(input)) checkChoice(path, input, ['interleaved', 'separate']);
  if (!vertex) return [];
  const columns = columnsOf(path, vertex.entry.inputs);
  const buffers = typeof input === 'string' ? defaultBuffers(input, columns) : input;
  const { wishes, listed } = listWishes(path, buffers, vertex);
  const unlisted = columns.filter(({ variable }) => !listed.has(variable));
  const placed = wishes.map((list, index) => placeWishes(`${path}[${index}]`, list, columns, unlisted));
  checkFed(
    path,
    columns,
    placed.map(({ pieces }) => pieces),
  );
  return placed.map(({ pieces, size, end, packedStride }, index) => {
    const own = `${path}[${index}]`;
    const { element, stride = element?.stride ?? packedStride, inputRate = 'vertex' } = buffers[index];
    if (stride !== 0 && stride < end)
      throw new RangeError(`${own}: stride is ${stride}, and the attributes take ${end} bytes`);
    const at = (location: number): Piece[] => pieces.filter((piece) => piece.location === location);
    const attributes = [...new Set(pieces.map(({ location }) => location))].map((each) => joinPieces(own, at(each)));
    const layout = { stride, inputRate, attributes, size };
    checkSupport(own, gpu, layout);
    return layout;
  });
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
