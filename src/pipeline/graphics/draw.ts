import type { Context } from '../../bootstrap/index.ts';
import {
  checkChoice,
  checkKind,
  checkOptions,
  didYouMean,
  isObject,
  listOf,
  type OptionKinds,
  quoted,
  requireFeature,
} from '../../checks/index.ts';
import * as vk from '../../index.ts';
import { type Binder, INPUT_KINDS, type Inputs } from '../binder.ts';
import { countGroups, DISPATCH_KINDS, type DispatchOptions, GROUPS_COMMAND_SIZE, indirectRange } from '../dispatch.ts';
import { type BufferRange, type BufferResource, bufferRange } from '../resources.ts';
import type { AnyTypes, ProgramTypes } from '../types.ts';
import type { VertexBufferLayout } from './vertex-input.ts';

/** How to read the commands in `indirect`. */
export interface IndirectOptions {
  /** How many commands: a number, or a buffer that holds it. Default: as many as fit. */
  readonly drawCount?: number | BufferResource;
  /** Bytes from one command to the next. Default: the size of one. */
  readonly stride?: number;
}

/** A draw's inputs, and what to draw. */
export interface DrawOptions<T extends AnyTypes = ProgramTypes> extends Inputs<T>, IndirectOptions {
  /** In the order of `vertexLayout`, or each under the name of an attribute that it holds. */
  readonly vertexBuffers?:
    | BufferResource
    | readonly BufferResource[]
    | { readonly [attribute: string]: BufferResource };
  readonly indexBuffer?: BufferResource;
  /** Default: that of the typed array from which the index buffer was made. */
  readonly indexType?: 'uint8' | 'uint16' | 'uint32';
  /** Of indices if there is an index buffer, otherwise of vertices. Default: all from `first` on. */
  readonly count?: number;
  readonly first?: number;
  /** Default: all that the instance-rate buffers hold, or 1 if there are none. */
  readonly instances?: number;
  readonly firstInstance?: number;
  /** Added to each index. */
  readonly vertexOffset?: number;
  /** A buffer of draw commands, instead of `count`, `first` and the rest. */
  readonly indirect?: BufferResource;
}

/** The inputs and size of a draw with mesh shaders. */
export interface DrawMeshOptions<T extends AnyTypes = ProgramTypes> extends DispatchOptions<T>, IndirectOptions {}

const INDIRECT_KINDS: OptionKinds<IndirectOptions> = { drawCount: 'any', stride: 'count' };
const MESH_KINDS: OptionKinds<DrawMeshOptions> = { ...DISPATCH_KINDS, ...INDIRECT_KINDS };
const DRAW_KINDS: OptionKinds<DrawOptions> = {
  ...INPUT_KINDS,
  ...INDIRECT_KINDS,
  vertexBuffers: 'any',
  indexBuffer: 'any',
  indexType: 'string',
  count: 'size',
  first: 'size',
  instances: 'size',
  firstInstance: 'size',
  vertexOffset: 'any',
  indirect: 'any',
};
const DIRECT_ONLY = ['count', 'first', 'instances', 'firstInstance', 'vertexOffset'] as const;
const INDEX_SIZES = { uint8: 1, uint16: 2, uint32: 4 };
const COMMAND_SIZES = { plain: 16, indexed: 20 };

function inBindingOrder(path: string, layouts: readonly VertexBufferLayout[], given: unknown): readonly unknown[] {
  const byName = isObject(given) && given.constructor === Object && !(given.buffer instanceof vk.Buffer);
  if (!byName) return listOf(given);
  const list: unknown[] = [];
  for (const [name, buffer] of Object.entries(given)) {
    const index = layouts.findIndex(({ attributes }) => attributes.some((attribute) => attribute.name === name));
    if (index < 0) {
      const names = layouts.flatMap(({ attributes }) => attributes.map((attribute) => attribute.name));
      throw new TypeError(`${path}: the vertex shader has no input '${name}'${didYouMean(name, names)}`);
    }
    if (list[index] !== undefined && list[index] !== buffer) {
      throw new TypeError(`${path}: '${name}' is interleaved with another attribute; pass vertexInput: 'separate'`);
    }
    list[index] = buffer;
  }
  return list;
}

function vertexRanges(
  caller: string,
  gpu: Context,
  layouts: readonly VertexBufferLayout[],
  given: unknown,
): BufferRange[] {
  const path = `${caller}: vertexBuffers`;
  const list = inBindingOrder(path, layouts, given);
  if (list.length > layouts.length) throw new RangeError(`${path}: expected ${layouts.length}, got ${list.length}`);
  return layouts.map(({ attributes }, index) => {
    if (list[index] !== undefined) return bufferRange(`${path}[${index}]`, gpu, list[index], 'vertex-buffer');
    throw new TypeError(`${path}: the buffer for ${quoted(new Set(attributes.map(({ name }) => name)))} is missing`);
  });
}

function indicesOf(caller: string, gpu: Context, { indexBuffer, indexType }: DrawOptions<AnyTypes>) {
  if (indexBuffer === undefined) return undefined;
  const range = bufferRange(`${caller}: indexBuffer`, gpu, indexBuffer, 'index-buffer');
  const type = indexType ?? (indexBuffer as Pick<DrawOptions, 'indexType'>).indexType;
  if (type === undefined)
    throw new TypeError(`${caller}: indexBuffer does not know the type of its indices; give indexType`);
  checkChoice(`${caller}: indexType`, type, Object.keys(INDEX_SIZES));
  if (type === 'uint8') requireFeature(`${caller}: 8-bit indices`, gpu, 'indexTypeUint8');
  return { ...range, type, count: Math.floor(range.size / INDEX_SIZES[type]) };
}

/** How many vertices or instances the buffers hold; `Infinity` if none of them says. */
function capacity(
  layouts: readonly VertexBufferLayout[],
  ranges: readonly BufferRange[],
  rate: 'vertex' | 'instance',
): number {
  let least = Infinity;
  layouts.forEach(({ inputRate, stride, size }, index) => {
    if (inputRate !== rate || stride === 0) return;
    least = Math.min(least, Math.max(0, Math.floor((ranges[index].size - size) / stride) + 1));
  });
  return least;
}

function checkFits(caller: string, what: string, first: number, count: number, available: number): number {
  if (count === Infinity) throw new TypeError(`${caller}: no buffer says how many ${what} there are; give count`);
  if (count >= 0 && first + count <= available) return count;
  throw new RangeError(
    `${caller}: that takes ${first + Math.max(count, 0)} ${what}, and the buffer holds ${available}`,
  );
}

function indirectOf(
  caller: string,
  gpu: Context,
  options: IndirectOptions & { indirect?: unknown },
  commandSize: number,
) {
  const { drawCount, stride = commandSize } = options;
  if (stride < commandSize || stride % 4 !== 0) {
    throw new RangeError(`${caller}: stride: expected a multiple of 4 from ${commandSize} up, got ${stride}`);
  }
  const commands = indirectRange(`${caller}: indirect`, gpu, options.indirect, commandSize);
  const fit = Math.floor((commands.size - commandSize) / stride) + 1;
  if (typeof drawCount === 'object') {
    if (!gpu.extensions.has('VK_KHR_draw_indirect_count'))
      requireFeature(`${caller}: drawCount in a buffer`, gpu, 'drawIndirectCount');
    if (fit === Infinity) throw new TypeError(`${caller}: indirect: with drawCount in a buffer, pass { buffer, size }`);
    return { ...commands, stride, count: fit, counter: indirectRange(`${caller}: drawCount`, gpu, drawCount, 4) };
  }
  const count = drawCount ?? (fit === Infinity ? 1 : fit);
  checkKind(`${caller}: drawCount`, count, 'size');
  checkFits(caller, 'commands', 0, count, fit);
  if (count > 1) requireFeature(`${caller}: drawing ${count} indirect commands`, gpu, 'multiDrawIndirect');
  return { ...commands, stride, count, counter: undefined };
}

function checkDirect(caller: string, { drawCount, stride }: IndirectOptions): void {
  if (drawCount !== undefined || stride !== undefined)
    throw new TypeError(`${caller}: drawCount and stride go with indirect`);
}

/** Records the draws of some graphics stages. */
export class Drawer {
  readonly #binder: Binder;
  readonly #layouts: readonly VertexBufferLayout[];
  #meshLimits: { readonly axes: readonly number[]; readonly total: number } | undefined;

  constructor(binder: Binder, layouts: readonly VertexBufferLayout[]) {
    this.#binder = binder;
    this.#layouts = layouts;
  }

  draw(cmd: vk.CommandBuffer, options: DrawOptions<AnyTypes>): void {
    const caller = 'draw';
    const { gpu } = this.#binder.layout;
    checkOptions(caller, options, DRAW_KINDS);
    const { kind } = this.#binder.stages[0];
    if (kind !== 'vertex')
      throw new TypeError(`${caller}: there is no vertex shader; call ${kind === 'compute' ? 'dispatch' : 'drawMesh'}`);
    const vertices = vertexRanges(caller, gpu, this.#layouts, options.vertexBuffers);
    const indices = indicesOf(caller, gpu, options);

    if (options.indirect !== undefined) {
      const stray = DIRECT_ONLY.find((name) => options[name] !== undefined);
      if (stray) throw new TypeError(`${caller}: ${stray} has no effect with indirect, whose commands hold it`);
      const commandSize = indices ? COMMAND_SIZES.indexed : COMMAND_SIZES.plain;
      const { buffer, offset, count, stride, counter } = indirectOf(caller, gpu, options, commandSize);
      this.#bind(cmd, options, vertices, indices);
      if (counter && indices)
        cmd.drawIndexedIndirectCount(buffer, offset, counter.buffer, counter.offset, count, stride);
      else if (counter) cmd.drawIndirectCount(buffer, offset, counter.buffer, counter.offset, count, stride);
      else if (indices) cmd.drawIndexedIndirect(buffer, offset, count, stride);
      else cmd.drawIndirect(buffer, offset, count, stride);
      return;
    }

    checkDirect(caller, options);
    const { first = 0, firstInstance = 0, vertexOffset = 0 } = options;
    if (vertexOffset !== 0 && !indices) throw new TypeError(`${caller}: vertexOffset goes with indexBuffer; use first`);
    const available = indices?.count ?? capacity(this.#layouts, vertices, 'vertex');
    const count = checkFits(
      caller,
      indices ? 'indices' : 'vertices',
      first,
      options.count ?? available - first,
      available,
    );
    const room = capacity(this.#layouts, vertices, 'instance');
    const instances = options.instances ?? (room === Infinity ? 1 : room - firstInstance);
    checkFits(caller, 'instances', firstInstance, instances, room);
    this.#bind(cmd, options, vertices, indices);
    if (indices) cmd.drawIndexed(count, instances, first, vertexOffset, firstInstance);
    else cmd.draw(count, instances, first, firstInstance);
  }

  drawMesh(cmd: vk.CommandBuffer, options: DrawMeshOptions<AnyTypes>): void {
    const caller = 'drawMesh';
    const { gpu } = this.#binder.layout;
    const [stage] = this.#binder.stages;
    checkOptions(caller, options, MESH_KINDS);
    if (stage.kind !== 'task-ext' && stage.kind !== 'mesh-ext')
      throw new TypeError(`${caller}: there is no mesh shader`);
    this.#meshLimits ??= meshLimits(gpu, stage.kind);
    const groups = countGroups(caller, options, stage, this.#meshLimits.axes);
    if (groups) {
      checkDirect(caller, options);
      const total = groups[0] * groups[1] * groups[2];
      if (total > this.#meshLimits.total) {
        throw new RangeError(
          `${caller}: that is ${total} workgroups, and this device allows ${this.#meshLimits.total}`,
        );
      }
      this.#binder.record(caller, cmd, options, 'run');
      cmd.drawMeshTasksEXT(...groups);
      return;
    }
    const { buffer, offset, count, stride, counter } = indirectOf(caller, gpu, options, GROUPS_COMMAND_SIZE);
    this.#binder.record(caller, cmd, options, 'run');
    if (counter) cmd.drawMeshTasksIndirectCountEXT(buffer, offset, counter.buffer, counter.offset, count, stride);
    else cmd.drawMeshTasksIndirectEXT(buffer, offset, count, stride);
  }

  #bind(
    cmd: vk.CommandBuffer,
    inputs: Inputs<AnyTypes>,
    vertices: BufferRange[],
    indices: ReturnType<typeof indicesOf>,
  ): void {
    this.#binder.record('draw', cmd, inputs, 'run');
    if (vertices.length > 0) {
      const buffers = vertices.map(({ buffer }) => buffer);
      const offsets = vertices.map(({ offset }) => offset);
      cmd.bindVertexBuffers(0, buffers, offsets);
    }
    if (indices) cmd.bindIndexBuffer(indices.buffer, indices.offset, indices.type);
  }
}

function meshLimits(gpu: Context, kind: 'task-ext' | 'mesh-ext') {
  const { next } = gpu.physicalDevice.getProperties2(['PhysicalDeviceMeshShaderPropertiesEXT']);
  const limits = next.PhysicalDeviceMeshShaderPropertiesEXT;
  return kind === 'task-ext'
    ? { axes: limits.maxTaskWorkGroupCount, total: limits.maxTaskWorkGroupTotalCount }
    : { axes: limits.maxMeshWorkGroupCount, total: limits.maxMeshWorkGroupTotalCount };
}
