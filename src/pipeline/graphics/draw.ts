import { checkOptions, isObject, isSizeOrAbsent, KnownKeys } from '../../checks/index.ts';
import { changes, type Recording, RegionRequest } from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import type { Binder } from '../binder.ts';
import { countGroups, GROUPS_COMMAND_SIZE } from '../dispatch.ts';
import type { Inputs } from '../inputs.ts';
import type { AnyTypes } from '../types.ts';
import { DRAW_KINDS, type DrawMeshOptions, type DrawOptions, MESH_KINDS, type RegionOptions } from './draw-options.ts';
import { GeometryBuffers } from './geometry-buffers.ts';
import { checkDirect, checkFits, IndirectCommands } from './indirect.ts';
import { type LastDraw, type SpecializedDraw, specializeDraw } from './specialized-draw.ts';
import type { VertexBufferLayout } from './vertex-input.ts';

const DRAW_KEYS = new KnownKeys(Object.keys(DRAW_KINDS));
const MESH_KEYS = new KnownKeys(Object.keys(MESH_KINDS));
const DIRECT_ONLY = ['count', 'first', 'instances', 'firstInstance', 'vertexOffset'] as const;
const COMMAND_SIZES = { plain: 16, indexed: 20 };
/** New code starts out slow, so a pipeline gets its own only after this many draws. */
const DRAWS_BEFORE_CODE = 256;

/** Records the draws of some graphics stages. */
export class Drawer {
  readonly #binder: Binder;
  readonly #buffers: GeometryBuffers;
  readonly #layouts: readonly VertexBufferLayout[];
  readonly #hasVertexShader: boolean;
  readonly #indirect: IndirectCommands;
  readonly #region: RegionRequest;
  #last: LastDraw | undefined;
  #specializedDraw: SpecializedDraw | undefined;
  #count = 0;
  #meshLimits: { readonly axes: readonly number[]; readonly total: number } | undefined;

  constructor(binder: Binder, layouts: readonly VertexBufferLayout[]) {
    this.#binder = binder;
    this.#buffers = new GeometryBuffers(binder.layout.gpu, layouts);
    this.#layouts = layouts;
    this.#region = new RegionRequest(binder.layout.gpu.properties.limits, binder.dynamicStates);
    this.#hasVertexShader = binder.stages[0].kind === 'vertex';
    this.#indirect = new IndirectCommands(this.#hasVertexShader ? 'draw' : 'drawMesh');
  }

  draw(cmd: vk.CommandBuffer, options: DrawOptions<AnyTypes>): void {
    if (this.#specializedDraw === undefined || !this.#specializedDraw(cmd, options)) this.#draw(cmd, options);
  }

  #draw(cmd: vk.CommandBuffer, options: DrawOptions<AnyTypes>): void {
    const caller = 'draw';
    if (!isObject(options as unknown) || !DRAW_KEYS.cover(options) || !this.#hasVertexShader) this.#check(options);
    const { count, first = 0, instances, firstInstance = 0, vertexOffset = 0, indexType } = options;
    const areSizes =
      isSizeOrAbsent(count) && isSizeOrAbsent(first) && isSizeOrAbsent(instances) && isSizeOrAbsent(firstInstance);
    if (!areSizes || (indexType !== undefined && typeof indexType !== 'string')) this.#check(options);
    const buffers = this.#buffers;
    buffers.readVertices(options.vertexBuffers);
    buffers.readIndices(options.indexBuffer, indexType);
    if (options.indirect !== undefined) {
      this.#drawIndirect(cmd, options);
      return;
    }
    checkDirect(caller, options);
    const isIndexed = buffers.indexType !== undefined;
    if (vertexOffset !== 0 && !isIndexed)
      throw new TypeError(`${caller}: vertexOffset goes with indexBuffer; use first`);
    const available = isIndexed ? buffers.indexCount : buffers.vertexCount;
    const taken = checkFits(caller, isIndexed ? 'indices' : 'vertices', first, count, available);
    const room = buffers.instanceCount;
    const copies = room < 0 ? (instances ?? 1) : checkFits(caller, 'instances', firstInstance, instances, room);
    if (isIndexed && buffers.vertexCount === 0 && taken > 0 && copies > 0) {
      throw new RangeError(`${caller}: that takes ${taken} indices, and the vertex buffer holds no vertex`);
    }
    const recording = this.#begin(caller, cmd, options, taken === 0 || copies === 0);
    if (recording === undefined) return;
    buffers.bind(recording);
    if (isIndexed) cmd.drawIndexed(taken, copies, first, vertexOffset, firstInstance);
    else cmd.draw(taken, copies, first, firstInstance);
    recording.end();
    this.#specialize(recording);
  }

  /** Makes the last checks, and binds all but the buffers. It gives nothing if there is nothing to record. */
  #begin(
    caller: string,
    cmd: vk.CommandBuffer,
    options: Inputs<AnyTypes> & RegionOptions,
    isIdle: boolean,
  ): Recording | undefined {
    this.#region.read(caller, cmd, options.viewport, options.scissor);
    const recording = this.#binder.planWork(caller, cmd, options, isIdle);
    if (recording === undefined) return undefined;
    this.#binder.commit(recording, 'run');
    if (this.#region.commands !== 0 || recording.region.isActive) recording.region.apply(cmd, this.#region);
    return recording;
  }

  #specialize(recording: Recording): void {
    const binder = this.#binder;
    if (this.#last === undefined) {
      if (++this.#count < DRAWS_BEFORE_CODE || !binder.offsets.isEmpty || binder.layout.descriptorBuffer) return;
      this.#last = { recording, checkedAt: 0 };
      this.#specializedDraw = specializeDraw(binder, this.#layouts, this.#last, DRAW_KEYS, this.#region);
    }
    this.#last.recording = recording;
    this.#last.checkedAt = changes.count;
    recording.lastDraw = this.#last;
  }

  drawMesh(cmd: vk.CommandBuffer, options: DrawMeshOptions<AnyTypes>): void {
    const caller = 'drawMesh';
    const binder = this.#binder;
    const { gpu } = binder.layout;
    const stage = binder.stages[0];
    if (!isObject(options as unknown) || !MESH_KEYS.cover(options)) checkOptions(caller, options, MESH_KINDS);
    if (stage.kind !== 'task-ext' && stage.kind !== 'mesh-ext')
      throw new TypeError(`${caller}: there is no mesh shader`);
    this.#meshLimits ??= meshLimits(gpu, stage.kind);
    const groups = countGroups(caller, options, stage, this.#meshLimits.axes);
    const indirect = this.#indirect;
    if (groups) {
      checkDirect(caller, options);
      const total = groups[0] * groups[1] * groups[2];
      if (total > this.#meshLimits.total) {
        throw new RangeError(
          `${caller}: that is ${total} workgroups, and this device allows ${this.#meshLimits.total}`,
        );
      }
    } else indirect.read(gpu, options, GROUPS_COMMAND_SIZE);
    const recording = this.#begin(caller, cmd, options, groups ? groups.includes(0) : indirect.count === 0);
    if (recording === undefined) return;
    if (groups) cmd.drawMeshTasksEXT(groups[0], groups[1], groups[2]);
    else {
      const {
        commands: { buffer, offset },
        counter,
        count,
        stride,
      } = indirect;
      indirect.note(recording);
      if (indirect.hasCounter)
        cmd.drawMeshTasksIndirectCountEXT(buffer, offset, counter.buffer, counter.offset, count, stride);
      else cmd.drawMeshTasksIndirectEXT(buffer, offset, count, stride);
    }
    recording.end();
  }

  #drawIndirect(cmd: vk.CommandBuffer, options: DrawOptions<AnyTypes>): void {
    const binder = this.#binder;
    for (let i = 0; i < DIRECT_ONLY.length; i++) {
      if (options[DIRECT_ONLY[i]] === undefined) continue;
      throw new TypeError(`draw: ${DIRECT_ONLY[i]} has no effect with indirect, whose commands hold it`);
    }
    const isIndexed = this.#buffers.indexType !== undefined;
    const indirect = this.#indirect.read(
      binder.layout.gpu,
      options,
      isIndexed ? COMMAND_SIZES.indexed : COMMAND_SIZES.plain,
    );
    const recording = this.#begin('draw', cmd, options, indirect.count === 0);
    if (recording === undefined) return;
    this.#buffers.bind(recording);
    indirect.note(recording);
    const {
      commands: { buffer, offset },
      counter,
      hasCounter,
      count,
      stride,
    } = indirect;
    if (hasCounter && isIndexed)
      cmd.drawIndexedIndirectCount(buffer, offset, counter.buffer, counter.offset, count, stride);
    else if (hasCounter) cmd.drawIndirectCount(buffer, offset, counter.buffer, counter.offset, count, stride);
    else if (isIndexed) cmd.drawIndexedIndirect(buffer, offset, count, stride);
    else cmd.drawIndirect(buffer, offset, count, stride);
    recording.end();
  }

  #check(options: DrawOptions<AnyTypes>): void {
    checkOptions('draw', options, DRAW_KINDS);
    const { kind } = this.#binder.stages[0];
    if (kind === 'vertex') return;
    throw new TypeError(`draw: there is no vertex shader; call ${kind === 'compute' ? 'dispatch' : 'drawMesh'}`);
  }
}

function meshLimits(gpu: Context, kind: 'task-ext' | 'mesh-ext') {
  const { next } = gpu.physicalDevice.getProperties2(['PhysicalDeviceMeshShaderPropertiesEXT']);
  const limits = next.PhysicalDeviceMeshShaderPropertiesEXT;
  return kind === 'task-ext'
    ? { axes: limits.maxTaskWorkGroupCount, total: limits.maxTaskWorkGroupTotalCount }
    : { axes: limits.maxMeshWorkGroupCount, total: limits.maxMeshWorkGroupTotalCount };
}
