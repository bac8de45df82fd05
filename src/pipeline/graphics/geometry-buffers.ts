/** The vertex and index buffers of a draw. Each pipeline has one of these, which it fills again for each draw. */

import { checkChoice, didYouMean, isObject, quoted, requireFeature } from '../../checks/index.ts';
import type { Recording } from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';
import { BUFFER_USAGE } from '../../memory/buffer/index.ts';
import { VERTEX_INPUT } from '../../sync/index.ts';
import { BufferRange } from '../resources.ts';
import type { VertexBufferLayout } from './vertex-input.ts';

type IndexType = 'uint8' | 'uint16' | 'uint32';

const PATH = 'draw: vertexBuffers';
const VERTEX_BIT = BUFFER_USAGE['vertex-buffer'];
const INDEX_BIT = BUFFER_USAGE['index-buffer'];

export class GeometryBuffers {
  /** Undefined if the draw has no indices. */
  indexType: IndexType | undefined = undefined;
  /** How many the buffers hold, or -1 if none of them says. */
  indexCount = -1;
  vertexCount = -1;
  instanceCount = -1;
  readonly #gpu: Context;
  readonly #layouts: readonly VertexBufferLayout[];
  readonly #paths: readonly string[];
  readonly #byName = new Map<string, number>();
  readonly #vertices: readonly BufferRange[];
  readonly #indices = new BufferRange();
  readonly #given: unknown[];
  readonly #buffers: vk.Buffer[] = [];
  readonly #offsets: number[] = [];

  constructor(gpu: Context, layouts: readonly VertexBufferLayout[]) {
    this.#gpu = gpu;
    this.#layouts = layouts;
    this.#paths = layouts.map((_, index) => `${PATH}[${index}]`);
    this.#vertices = layouts.map(() => new BufferRange());
    this.#given = layouts.map(() => undefined);
    layouts.forEach(({ attributes }, index) => {
      for (const { name } of attributes) if (!this.#byName.has(name)) this.#byName.set(name, index);
    });
  }

  readVertices(given: unknown): void {
    const wanted = this.#layouts.length;
    this.vertexCount = this.instanceCount = -1;
    if (Array.isArray(given)) {
      if (given.length > wanted) throw new RangeError(`${PATH}: expected ${wanted}, got ${given.length}`);
      for (let index = 0; index < wanted; index++) this.#read(index, given[index]);
    } else if (
      isObject(given) &&
      Object.getPrototypeOf(given)?.constructor === Object &&
      !(given.buffer instanceof vk.Buffer)
    ) {
      this.#readByName(given);
    } else {
      if (wanted === 0 && given !== undefined) throw new RangeError(`${PATH}: expected 0, got 1`);
      for (let index = 0; index < wanted; index++) this.#read(index, index === 0 ? given : undefined);
    }
  }

  readIndices(given: unknown, named: IndexType | undefined): void {
    this.indexType = undefined;
    if (given === undefined) return;
    const { size } = this.#indices.read('draw: indexBuffer', this.#gpu, given, 'index-buffer', INDEX_BIT);
    const type = named ?? (given as { indexType?: IndexType }).indexType;
    const bytes = type === 'uint16' ? 2 : type === 'uint32' ? 4 : this.#checkRareType(type);
    this.indexType = type;
    this.indexCount = size === Infinity ? -1 : Math.floor(size / bytes);
  }

  bind(recording: Recording): void {
    const { cmd, bound } = recording;
    const buffers = this.#buffers;
    const offsets = this.#offsets;
    let isBound = true;
    for (let index = 0; index < buffers.length; index++) {
      const { resource, start, end } = this.#vertices[index];
      recording.noteRead(resource, start, end, VERTEX_INPUT);
      if (bound.vertexBuffers[index] === buffers[index] && bound.vertexOffsets[index] === offsets[index]) continue;
      bound.vertexBuffers[index] = buffers[index];
      bound.vertexOffsets[index] = offsets[index];
      isBound = false;
    }
    if (!isBound) cmd.bindVertexBuffers(0, buffers, offsets);
    const type = this.indexType;
    if (type === undefined) return;
    const { buffer, offset, resource, start, end } = this.#indices;
    recording.noteRead(resource, start, end, VERTEX_INPUT);
    if (bound.indexBuffer === buffer && bound.indexOffset === offset && bound.indexType === type) return;
    cmd.bindIndexBuffer(buffer, offset, type);
    bound.indexBuffer = buffer;
    bound.indexOffset = offset;
    bound.indexType = type;
  }

  #read(index: number, value: unknown): void {
    if (value === undefined) throw this.#missing(index);
    const range = this.#vertices[index].read(this.#paths[index], this.#gpu, value, 'vertex-buffer', VERTEX_BIT);
    this.#buffers[index] = range.buffer;
    this.#offsets[index] = range.offset;
    const { inputRate, stride, size } = this.#layouts[index];
    if (stride === 0 || range.size === Infinity) return;
    const count = range.size < size ? 0 : Math.floor((range.size - size) / stride) + 1;
    if (inputRate === 'vertex') {
      if (this.vertexCount < 0 || count < this.vertexCount) this.vertexCount = count;
    } else if (this.instanceCount < 0 || count < this.instanceCount) this.instanceCount = count;
  }

  #readByName(given: Record<string, unknown>): void {
    const list = this.#given;
    try {
      for (const name in given) {
        const index = this.#byName.get(name);
        if (index === undefined) {
          throw new TypeError(
            `${PATH}: the vertex shader has no input '${name}'${didYouMean(name, this.#byName.keys())}`,
          );
        }
        if (list[index] !== undefined && list[index] !== given[name]) {
          throw new TypeError(`${PATH}: '${name}' is interleaved with another attribute; pass vertexInput: 'separate'`);
        }
        list[index] = given[name];
      }
      for (let index = 0; index < list.length; index++) this.#read(index, list[index]);
    } finally {
      for (let index = 0; index < list.length; index++) list[index] = undefined;
    }
  }

  #missing(index: number): Error {
    const names = new Set(this.#layouts[index].attributes.map(({ name }) => name));
    return new TypeError(`${PATH}: the buffer for ${quoted(names)} is missing`);
  }

  #checkRareType(type: unknown): 1 {
    if (type === 'uint8' && this.#gpu.features.indexTypeUint8) return 1;
    if (type === undefined)
      throw new TypeError('draw: indexBuffer does not know the type of its indices; give indexType');
    checkChoice('draw: indexType', type, ['uint8', 'uint16', 'uint32']);
    requireFeature('draw: 8-bit indices', this.#gpu, 'indexTypeUint8');
    return 1;
  }
}
