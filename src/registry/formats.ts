import { formatRows } from '../generated/facts/formats.ts';
import type { Format } from '../index.ts';
import { didYouMean } from '../runtime/suggest.ts';
import type { FormatRow } from './rows.ts';
import { checkString, lazyTable, words } from './table.ts';

type FormatName = Extract<Format, string>;

/** A part of an image that can be copied on its own. */
export type FormatAspect = 'color' | 'depth' | 'stencil' | 'plane-0' | 'plane-1' | 'plane-2';

/** How a component's bits are read as a number. Later registries may add more. */
export type NumericFormat =
  'unorm' | 'snorm' | 'uscaled' | 'sscaled' | 'uint' | 'sint' | 'ufloat' | 'sfloat' | 'srgb' | 'sfixed5' | 'bool';

/** One channel of a format. */
export interface FormatComponent {
  readonly name: 'r' | 'g' | 'b' | 'a' | 'd' | 's';
  /** Absent in a compressed format. */
  readonly bits?: number;
  readonly numericFormat: NumericFormat;
  /** The plane that holds it, in a multi-planar format. */
  readonly plane?: number;
}

/** One plane of a multi-planar format. */
export interface FormatPlane {
  /** The single-plane format that views this plane. */
  readonly format: FormatName;
  readonly widthDivisor: number;
  readonly heightDivisor: number;
}

/** The constructor of the typed array that fits a format's data. */
export type FormatArrayConstructor =
  | Uint8ArrayConstructor
  | Int8ArrayConstructor
  | Uint16ArrayConstructor
  | Int16ArrayConstructor
  | Uint32ArrayConstructor
  | Int32ArrayConstructor
  | BigUint64ArrayConstructor
  | BigInt64ArrayConstructor
  | Float32ArrayConstructor
  | Float64ArrayConstructor;

/** What the registry says about a format. */
export interface FormatInfo {
  /** The format's own name, even when it was looked up by an alias. */
  readonly name: FormatName;
  readonly value: number;
  /** Formats of one class can view each other's images. */
  readonly compatibilityClass: string;
  /** Bytes in a block of texels. */
  readonly blockSize: number;
  readonly blockExtent: { readonly width: number; readonly height: number; readonly depth: number };
  readonly texelsPerBlock: number;
  /** The bits in each word of a packed format. */
  readonly packed?: number;
  readonly compression?: 'bc' | 'etc2' | 'eac' | 'astc-ldr' | 'astc-hdr' | 'pvrtc';
  readonly chroma?: '420' | '422' | '444';
  readonly components: readonly FormatComponent[];
  readonly aspects: readonly FormatAspect[];
  /** Empty unless the format is multi-planar. */
  readonly planes: readonly FormatPlane[];
  /**
   * An element is a component, or a word of a packed format. It is a byte in compressed formats and in combined depth
   * and stencil. Half floats are bits.
   */
  readonly typedArray: FormatArrayConstructor;
  /** The name of the matching SPIR-V image format, such as `Rgba8`. */
  readonly spirvImageFormat?: string;
}

type ArraysByBits = Readonly<Record<number, FormatArrayConstructor | undefined>>;
const UNSIGNED: ArraysByBits = { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array, 64: BigUint64Array };
const SIGNED: ArraysByBits = { 8: Int8Array, 16: Int16Array, 32: Int32Array, 64: BigInt64Array };
const FLOAT: ArraysByBits = { ...UNSIGNED, 32: Float32Array, 64: Float64Array };
const ARRAYS: Partial<Record<NumericFormat, ArraysByBits>> = {
  snorm: SIGNED,
  sscaled: SIGNED,
  sint: SIGNED,
  sfixed5: SIGNED,
  sfloat: FLOAT,
};

function typedArrayOf(components: FormatComponent[], packed: number | undefined): FormatArrayConstructor {
  if (packed !== undefined) return UNSIGNED[packed] ?? Uint8Array;
  const [{ bits, numericFormat }] = components;
  if (bits === undefined || components.some((component) => component.bits !== bits)) return Uint8Array;
  return (ARRAYS[numericFormat] ?? UNSIGNED)[bits] ?? Uint8Array;
}

function aspectsOf(components: FormatComponent[], planes: FormatPlane[]): FormatAspect[] {
  if (planes.length > 0) return planes.map((_, index) => `plane-${index}` as FormatAspect);
  return [...new Set(components.map(({ name }) => (name === 'd' ? 'depth' : name === 's' ? 'stencil' : 'color')))];
}

function decodeComponent(text: string): FormatComponent {
  const [name, bits, numericFormat, plane] = text.split(':');
  return {
    name: name as FormatComponent['name'],
    ...(bits && { bits: Number(bits) }),
    numericFormat: numericFormat as NumericFormat,
    ...(plane && { plane: Number(plane) }),
  };
}

function decode([names, value, compatibilityClass, blockSize, componentList, rare = {}]: FormatRow): FormatInfo {
  const { extent: [width, height, depth] = [1, 1, 1], planes: planeRows = [], spirv, ...plain } = rare;
  const components = words(componentList).map(decodeComponent);
  const planes = planeRows.map(([format, widthDivisor, heightDivisor]) => ({
    format: format as FormatName,
    widthDivisor,
    heightDivisor,
  }));
  return {
    name: words<FormatName>(names)[0],
    value,
    compatibilityClass,
    blockSize,
    blockExtent: { width, height, depth },
    texelsPerBlock: width * height * depth,
    ...(plain as Pick<FormatInfo, 'packed' | 'compression' | 'chroma'>),
    components,
    aspects: aspectsOf(components, planes),
    planes,
    typedArray: typedArrayOf(components, rare.packed),
    ...(spirv && { spirvImageFormat: spirv }),
  };
}

const formats = lazyTable(formatRows, ([names, value]) => [...words(names), value], decode);

function find(caller: string, format: Format): FormatInfo {
  if (typeof format !== 'number') checkString(caller, 'format', format);
  const info = formats.get(format);
  if (info) return info;
  if (format === 'undefined' || format === 0) throw new RangeError(`${caller}: format: 'undefined' has no texels`);
  const shown = typeof format === 'number' ? format : `'${format}'${didYouMean(format, formats.names())}`;
  throw new RangeError(`${caller}: format: unknown Format ${shown}`);
}

/** The facts of a format, given by name, alias or number. Throws a `RangeError` for one that is not known. */
export function formatInfo(format: Format): FormatInfo {
  return find('formatInfo', format);
}

/** Every format but `'undefined'`, without aliases. */
export function formatNames(): readonly FormatName[] {
  return formats.names() as readonly FormatName[];
}

function checkLength(name: string, length: unknown): number {
  if (typeof length !== 'number') throw new TypeError(`imageByteSize: extent.${name}: expected a number`);
  if (Number.isInteger(length) && length >= 0) return length;
  throw new RangeError(`imageByteSize: extent.${name}: expected a whole number of texels, got ${length}`);
}

function aspectSize(info: FormatInfo, aspect: FormatAspect, width: number, height: number, depth: number): number {
  if (aspect === 'stencil') return width * height * depth;
  // A copy pads 24-bit depth to a whole word.
  if (aspect === 'depth') return width * height * depth * (info.components[0].bits === 16 ? 2 : 4);
  if (aspect === 'color') {
    const block = info.blockExtent;
    const blocks = Math.ceil(width / block.width) * Math.ceil(height / block.height) * Math.ceil(depth / block.depth);
    return blocks * info.blockSize;
  }
  const { format, widthDivisor, heightDivisor } = info.planes[info.aspects.indexOf(aspect)];
  return Math.ceil(width / widthDivisor) * Math.ceil(height / heightDivisor) * depth * formatInfo(format).blockSize;
}

/**
 * The bytes that a tightly packed copy between a buffer and one layer of one mip level takes.
 * Without `aspect`, it is the sum over all the format's aspects.
 */
export function imageByteSize(
  format: Format,
  extent: { readonly width: number; readonly height?: number; readonly depth?: number },
  aspect?: FormatAspect,
): number {
  const info = find('imageByteSize', format);
  const width = checkLength('width', extent?.width);
  const height = checkLength('height', extent.height ?? 1);
  const depth = checkLength('depth', extent.depth ?? 1);
  if (aspect !== undefined && !info.aspects.includes(aspect)) {
    const aspects = info.aspects.join(', ');
    throw new RangeError(`imageByteSize: aspect: '${info.name}' has no '${String(aspect)}' aspect, only ${aspects}`);
  }
  return (aspect ? [aspect] : info.aspects).reduce(
    (sum, part) => sum + aspectSize(info, part, width, height, depth),
    0,
  );
}
