import { createHash } from 'node:crypto';
import { checkChoice, checkOptions, isObject, type OptionKinds, within } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import type { Allocator } from '../../memory/allocator/index.ts';
import { formatInfo } from '../../registry/index.ts';
import { addressOf, BufferRange, type BufferResource } from '../resources.ts';

/** Triangles. Buffers need the usage `'acceleration-structure-build-input-read-only-khr'`; arrays are uploaded. */
export interface TriangleGeometry {
  readonly vertices: Float32Array | BufferResource;
  /** Of a position, which comes first in each vertex. Default: `'r32g32b32-sfloat'`. */
  readonly format?: vk.Format;
  /** Bytes from one vertex to the next. Default: the size of a position. */
  readonly stride?: number;
  readonly indices?: Uint16Array | Uint32Array | BufferResource;
  /** Default: that of the typed array. */
  readonly indexType?: 'uint16' | 'uint32';
  /** An any-hit shader runs only for geometry that is not opaque. Default: true. */
  readonly opaque?: boolean;
}

/** Shapes that an intersection shader describes, each inside a box: the least x, y and z, then the greatest. */
export interface BoxGeometry {
  readonly boxes: Float32Array | BufferResource;
  /** Default: 24. */
  readonly stride?: number;
  readonly opaque?: boolean;
}

/** The triangles or boxes of a bottom-level acceleration structure. */
export type Geometry = TriangleGeometry | BoxGeometry;

/** One geometry as a build takes it. */
export interface BuildInput {
  readonly geometry: vk.AccelerationStructureGeometryKHR;
  readonly primitiveCount: number;
  /** What must stay the same for a structure to be refitted rather than built anew. */
  readonly shape: () => string;
  /** The bottom-level structures that instances refer to. */
  readonly parts?: readonly vk.AccelerationStructureKHR[];
}

const TRIANGLE_KINDS: OptionKinds<TriangleGeometry> = {
  vertices: 'any',
  format: 'any',
  stride: 'count',
  indices: 'any',
  indexType: 'string',
  opaque: 'boolean',
};
const BOX_KINDS: OptionKinds<BoxGeometry> = { boxes: 'any', stride: 'count', opaque: 'boolean' };
const INPUT_USAGE = 'acceleration-structure-build-input-read-only-khr';
const BOX_SIZE = 24;

/** Buffers that one build needs, and nothing after it. */
export class Temporaries {
  readonly memory: Allocator;
  /** The program's buffers that the build reads. */
  readonly sources: BufferRange[] = [];
  readonly #buffers: Disposable[] = [];

  constructor(memory: Allocator) {
    this.memory = memory;
  }

  upload(data: ArrayBufferView): bigint {
    // Instances need the most alignment, and a buffer cannot be empty.
    const size = Math.max(data.byteLength, 16);
    const buffer = this.memory.allocateBuffer({ usage: INPUT_USAGE, size, intent: 'upload', alignment: 16 });
    this.#buffers.push(buffer);
    buffer.set(data as vk.Bytes);
    return buffer.address;
  }

  scratch(size: number, alignment: number): bigint {
    const buffer = this.memory.allocateBuffer({ usage: 'storage-buffer', size: Math.max(size, alignment), alignment });
    this.#buffers.push(buffer);
    return buffer.address;
  }

  destroy(): void {
    for (const buffer of this.#buffers.splice(0)) buffer[Symbol.dispose]();
  }
}

function place(
  path: string,
  temporaries: Temporaries,
  data: unknown,
  alignment: number,
): { deviceAddress: bigint; size: number } {
  if (ArrayBuffer.isView(data)) return { deviceAddress: temporaries.upload(data), size: data.byteLength };
  const { gpu } = temporaries.memory;
  const range = new BufferRange().read(path, gpu, data, INPUT_USAGE);
  temporaries.sources.push(range);
  if (range.size === Infinity)
    throw new TypeError(`${path}: a bare handle does not know its size; pass { buffer, size }`);
  if (range.offset % alignment !== 0)
    throw new RangeError(`${path}: the offset ${range.offset} is not a multiple of ${alignment}`);
  return { deviceAddress: addressOf(gpu, range), size: range.size };
}

/** The last one need not be padded to the stride. */
function countItems(path: string, size: number, stride: number, itemSize: number): number {
  if (stride < itemSize) throw new RangeError(`${path}: stride is ${stride}, and each takes ${itemSize} bytes`);
  if (size < itemSize) throw new RangeError(`${path}: it is empty`);
  const rest = size % stride;
  if (rest > 0 && rest < itemSize)
    throw new RangeError(`${path}: ${size} bytes are not a whole number of ${stride}-byte items`);
  return Math.ceil(size / stride);
}

function indicesOf(path: string, temporaries: Temporaries, options: TriangleGeometry, vertexCount: number) {
  const { indices } = options;
  if (indices === undefined) return { indexType: 'none-khr', deviceAddress: 0n, count: vertexCount } as const;
  const own = indices instanceof Uint16Array ? 'uint16' : indices instanceof Uint32Array ? 'uint32' : undefined;
  const indexType = own ?? options.indexType ?? (indices as Pick<TriangleGeometry, 'indexType'>)?.indexType;
  if (!indexType)
    throw new TypeError(`${path}.indices: expected a Uint16Array, a Uint32Array, or a buffer and indexType`);
  checkChoice(`${path}.indexType`, indexType, ['uint16', 'uint32']);
  const bad = own ? (indices as Uint32Array).findIndex((index) => index >= vertexCount) : -1;
  if (bad >= 0) {
    throw new RangeError(
      `${path}.indices[${bad}]: ${(indices as Uint32Array)[bad]} is beyond the ${vertexCount} vertices`,
    );
  }
  const indexSize = indexType === 'uint16' ? 2 : 4;
  const { deviceAddress, size } = place(`${path}.indices`, temporaries, indices, indexSize);
  return { indexType, deviceAddress, count: Math.floor(size / indexSize) };
}

/** A refit needs every index to keep its value. Those in a buffer cannot be seen, so the same range stands for them. */
function indexShape(indices: unknown, address: bigint): string {
  if (!ArrayBuffer.isView(indices)) return `${address}`;
  return createHash('sha256')
    .update(indices as Uint32Array)
    .digest('base64');
}

/** Nor may a triangle or a box be switched on or off, as a NaN in its first coordinate does. */
function inactiveShape(data: unknown, stride: number): string {
  if (!(data instanceof Float32Array) || stride % 4 !== 0) return '';
  let places = '';
  for (let at = 0; at < data.length; at += stride / 4) if (Number.isNaN(data[at])) places += ` ${at / (stride / 4)}`;
  return places;
}

function trianglesOf(path: string, temporaries: Temporaries, options: TriangleGeometry) {
  checkOptions(path, options, TRIANGLE_KINDS);
  const { format = 'r32g32b32-sfloat' } = options;
  const { blockSize, typedArray } = within(`${path}.format`, () => formatInfo(format));
  const { stride = blockSize } = options;
  const alignment = typedArray.BYTES_PER_ELEMENT;
  if (stride % alignment !== 0)
    throw new RangeError(`${path}.stride: expected a multiple of ${alignment}, got ${stride}`);
  const vertices = place(`${path}.vertices`, temporaries, options.vertices, alignment);
  const vertexCount = countItems(`${path}.vertices`, vertices.size, stride, blockSize);
  const { indexType, deviceAddress, count } = indicesOf(path, temporaries, options, vertexCount);
  if (count === 0 || count % 3 !== 0) throw new RangeError(`${path}: ${count} corners do not make whole triangles`);
  const triangles = {
    vertexFormat: format,
    vertexData: { deviceAddress: vertices.deviceAddress },
    vertexStride: stride,
    maxVertex: vertexCount - 1,
    indexType,
    indexData: { deviceAddress },
    transformData: { deviceAddress: 0n },
  };
  const shape = () =>
    [
      format,
      vertexCount,
      indexType,
      indexShape(options.indices, deviceAddress),
      inactiveShape(options.vertices, stride),
    ].join();
  return { geometryType: 'triangles', geometry: { triangles }, primitiveCount: count / 3, shape } as const;
}

function boxesOf(path: string, temporaries: Temporaries, options: BoxGeometry) {
  checkOptions(path, options, BOX_KINDS);
  const { stride = BOX_SIZE } = options;
  if (stride % 8 !== 0) throw new RangeError(`${path}.stride: expected a multiple of 8, got ${stride}`);
  const { deviceAddress, size } = place(`${path}.boxes`, temporaries, options.boxes, 8);
  const primitiveCount = countItems(`${path}.boxes`, size, stride, BOX_SIZE);
  return {
    geometryType: 'aabbs',
    geometry: { aabbs: { data: { deviceAddress }, stride } },
    primitiveCount,
    shape: () => inactiveShape(options.boxes, stride),
  } as const;
}

export function geometryInputs(
  caller: string,
  temporaries: Temporaries,
  geometries: readonly Geometry[],
): BuildInput[] {
  if (geometries.length === 0) throw new RangeError(`${caller}: expected at least one geometry`);
  const inputs = geometries.map((options, index): BuildInput => {
    const path = `${caller}: geometries[${index}]`;
    const { primitiveCount, shape, ...geometry } =
      isObject(options as unknown) && 'boxes' in options
        ? boxesOf(path, temporaries, options)
        : trianglesOf(path, temporaries, options as TriangleGeometry);
    const flags = options.opaque === false ? 0 : 'opaque';
    return {
      geometry: { ...geometry, flags },
      primitiveCount,
      shape: () => [geometry.geometryType, shape(), flags, primitiveCount].join(),
    };
  });
  if (new Set(inputs.map(({ geometry }) => geometry.geometryType)).size > 1) {
    throw new TypeError(`${caller}: one structure holds either triangles or boxes, not both`);
  }
  return inputs;
}
