/**
 * The commonest draw: of the pipeline that drew last, from the toolkit's own buffers. A pipeline that draws often gets
 * straight-line code of its own for it, with its layout as constants. One function for all pipelines took twice as
 * long, and longer still once it had seen several shapes of options. Nothing but numbers and our own names enters the
 * code. It records nothing until every check has passed, and leaves whatever is unusual or wrong to `Drawer`.
 */

import { canGenerateCode, type KnownKeys } from '../../checks/index.ts';
import {
  type BufferSpan,
  changes,
  joinPool,
  type Recording,
  type RegionRequest,
  TrackedBuffer,
} from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import { BUFFER_USAGE } from '../../memory/buffer/index.ts';
import { ANY_COMMAND } from '../../runtime/command-kinds.ts';
import { VERTEX_INPUT } from '../../sync/index.ts';
import type { Binder } from '../binder.ts';
import { DRAW_KINDS } from './draw-options.ts';
import { findBindings } from './specialized-bindings.ts';
import type { VertexBufferLayout } from './vertex-input.ts';

/** Where the pipeline drew last, and the value of `changes.count` then. */
export interface LastDraw {
  recording: Recording;
  checkedAt: number;
}

/** Returns false if it has recorded nothing. */
export type SpecializedDraw = (cmd: vk.CommandBuffer, options: unknown) => boolean;

/** More vertices, indices or instances than this take the general way. It stays a small integer. */
const MANY = 0x3fffffff;
const OPTIONS = Object.keys(DRAW_KINDS);

/** A mesh that has buffers of its own, and has been drawn in an earlier pass, is left to the pool. */
function noteGeometry(recording: Recording, { tracked, offset, size }: BufferSpan): void {
  const isWhole = size === tracked.size;
  const mayPool = isWhole && tracked.isStatic && tracked.notedAt !== 0 && recording.isTracked;
  if (mayPool && joinPool(recording, tracked)) recording.noteRead(recording.context.pool, 0, 1, VERTEX_INPUT);
  else recording.noteRead(tracked, offset, offset + size, VERTEX_INPUT);
  if (isWhole) tracked.notedAt = recording.stamp;
}

function lines<T>(list: readonly T[], line: (index: number, item: T) => string): string {
  return list.map((item, index) => line(index, item)).join('\n');
}

/** Sets `tracked` to the buffer of a `GpuBuffer` or a slice that has the usage and is not empty, and notes the read. */
function readBuffer(given: string, tracked: string, usage: keyof typeof BUFFER_USAGE): string {
  return `
    if (${given} === undefined || ${given} === null) return false;
    ${tracked} = ${given}.tracked;
    if (!(${tracked} instanceof TrackedBuffer) || ${tracked}.device !== device) return false;
    if ((${tracked}.usageMask & ${BUFFER_USAGE[usage]}) === 0 || ${given}.size === 0) return false;
    if (${tracked}.notedAt !== stamp) noteGeometry(recording, ${given});`;
}

/** Counting the keys is quicker than looking at them, and enough if as many known options are given. */
const READ_OPTIONS = `
  let keys = 0;
  for (const _ in options) keys++;
  if (keys === 0 || options.constructor !== Object) return false;
  const { ${OPTIONS.join(', ')} } = options;
  if (keys !== ${OPTIONS.map((name) => `(${name} === undefined ? 0 : 1)`).join(' + ')} && !known.cover(options)) return false;
  if (indirect !== undefined || drawCount !== undefined || stride !== undefined || dynamicOffsets !== undefined) return false;`;

const READ_INDICES = `
  let indices, type, available = ${MANY}, room = ${MANY};
  if (indexBuffer !== undefined) {
    ${readBuffer('indexBuffer', 'indices', 'index-buffer')}
    type = indexType === undefined ? indexBuffer.indexType : indexType;
    const { size } = indexBuffer;
    if (size > ${MANY} || (type !== 'uint16' && type !== 'uint32')) return false;
    available = type === 'uint16' ? size >> 1 : size >> 2;
  } else if (indexType !== undefined || vertexOffset !== undefined) return false;`;

function readVertices(layouts: readonly VertexBufferLayout[]): string {
  const one = (index: number, { size, stride, inputRate }: VertexBufferLayout): string => {
    const limit = inputRate === 'instance' ? 'room' : 'available';
    const fitting = `Math.floor((given${index}.size - ${size}) / ${stride}) + 1`;
    const isCounted = stride === 0 ? 'false' : inputRate === 'instance' ? 'true' : 'indices === undefined';
    return `
      const given${index} = isList ? vertexBuffers[${index}] : vertexBuffers;
      let vertices${index};
      ${readBuffer(`given${index}`, `vertices${index}`, 'vertex-buffer')}
      if (given${index}.size < ${size} || given${index}.size >= ${MANY}) return false;
      if (${isCounted}) ${limit} = Math.min(${limit}, ${fitting});`;
  };
  return `
    const isList = Array.isArray(vertexBuffers);
    if ((isList ? vertexBuffers.length : vertexBuffers === undefined ? 0 : 1) !== ${layouts.length}) return false;
    ${lines(layouts, one)}`;
}

function readCount(name: string, given: string, otherwise: string): string {
  return `
    const ${name} = ${given} === undefined ? ${otherwise} : ${given};
    if (typeof ${name} !== 'number' || (${name} & ${MANY}) !== ${name}) return false;`;
}

const READ_COUNTS = `
  ${readCount('start', 'first', '0')}
  ${readCount('startInstance', 'firstInstance', '0')}
  ${readCount('base', 'vertexOffset', '0')}
  ${readCount('taken', 'count', `(available === ${MANY} ? -1 : available - start)`)}
  ${readCount('copies', 'instances', `(room === ${MANY} ? 1 : room - startInstance)`)}
  if (taken > available - start || copies > room - startInstance) return false;`;

/** Leaves `held0` and so on defined for the sets that have to be bound. Lasting ones must come in order. */
function readSets(binder: Binder, constants: Record<string, unknown>): string {
  const { uses } = binder;
  const lasting = (index: number): string => `
    if (position < sets.length) {
      const set = sets[position];
      if (set !== undefined && set !== null && set.setLayout === setLayout${index} && set.index === ${index}) {
        if (held${index} !== undefined) return false;
        held${index} = set.bindings;
        position++;
      }
    }`;
  const check = (index: number, { mask, number }: Binder['uses'][number]): string => `
    if (held${index} !== undefined) {
      if (held${index}.notedAt !== stamp || held${index}.notedFor !== ${number}) {
        if (held${index}.unready & ${mask} || !use${index}.isInPlace(recording, held${index})) return false;
        use${index}.noteDraw(recording, held${index}, noOffsets);
      }
      if (boundSets[${index}] === held${index}.handle) held${index} = undefined;
    }`;
  return `
    ${lines(uses, (index) => `let held${index};`)}
    if (bindings !== undefined) {
      ${findBindings(binder, constants)}
    }
    if (sets !== undefined) {
      if (!Array.isArray(sets)) return false;
      let position = 0;
      ${lines(uses, lasting)}
      if (position !== sets.length) return false;
    }
    const boundSets = bound.points[0].sets;
    ${lines(uses, check)}`;
}

function bindInputs({ uses, layout }: Binder): string {
  const set = (index: number): string => `
    if (held${index} !== undefined) {
      bound.given[${index}] = held${index};
      bound.givenSets |= ${1 << index};
      boundSets[${index}] = oneSet[0] = held${index}.handle;
      cmd.bindDescriptorSets('graphics', layout, ${index}, oneSet, undefined);
    }`;
  const push = `
    if (pushConstants !== undefined && bound.pushed !== push.version) {
      cmd.pushConstants(layout, pushStages, ${layout.pushConstants?.range.offset}, push.words);
      bound.pushed = push.version;
      bound.givenPush = true;
    }`;
  return lines(uses, set) + (layout.pushConstants ? push : '');
}

function bindVertices(layouts: readonly VertexBufferLayout[]): string {
  const differs = (_: unknown, index: number): string =>
    `bound.vertexBuffers[${index}] !== vertices${index}.handle || bound.vertexOffsets[${index}] !== given${index}.offset`;
  const store = (index: number): string => `
    bound.vertexBuffers[${index}] = buffers[${index}] = vertices${index}.handle;
    bound.vertexOffsets[${index}] = offsets[${index}] = given${index}.offset;`;
  return `
    if (${layouts.map(differs).join(' || ') || 'false'}) {
      ${lines(layouts, store)}
      cmd.bindVertexBuffers(0, buffers, offsets);
    }`;
}

const DRAW = `
  if (indices === undefined) cmd.draw(taken, copies, start, startInstance);
  else {
    const buffer = indices.handle;
    const { offset } = indexBuffer;
    if (bound.indexBuffer !== buffer || bound.indexOffset !== offset || bound.indexType !== type) {
      cmd.bindIndexBuffer(buffer, offset, type);
      bound.indexBuffer = buffer;
      bound.indexOffset = offset;
      if (bound.indexType !== type) bound.indexType = type;
    }
    cmd.drawIndexed(taken, copies, start, base, startInstance);
  }`;

/** Gives nothing where Node has been told to run no generated code, which is only a short cut. */
export function specializeDraw(
  binder: Binder,
  layouts: readonly VertexBufferLayout[],
  last: LastDraw,
  known: KnownKeys,
  region: RegionRequest,
): SpecializedDraw | undefined {
  if (!canGenerateCode()) return undefined;
  const { layout, uses, choice, pushStages } = binder;
  const push = layout.pushConstants;
  const constants: Record<string, unknown> = {
    ...{ last, known, changes, choice, push, pushStages, region, noteGeometry, TrackedBuffer },
    noOffsets: [],
    device: layout.gpu.device,
    layout: layout.handle,
    oneSet: [null],
    buffers: layouts.map(() => null),
    offsets: layouts.map(() => 0),
  };
  uses.forEach((use, index) => {
    constants[`use${index}`] = use;
    constants[`setLayout${index}`] = layout.setLayouts[index];
  });
  const sets = readSets(binder, constants);
  const code = `'use strict';
    const { ${Object.keys(constants).join(', ')} } = constants;
    return function specializedDraw(cmd, options) {
      const { recording } = last;
      if (recording.lastDraw !== last || recording.cmd !== cmd) return false;
      if ((cmd.called & ${ANY_COMMAND & ~binder.dynamicStates}) !== 0 || last.checkedAt !== changes.count) return false;
      const { bound, stamp } = recording;
      ${READ_OPTIONS}
      ${READ_INDICES}
      ${readVertices(layouts)}
      ${READ_COUNTS}
      ${sets}
      if (pushConstants !== undefined) ${push ? "push.encode('draw', pushConstants)" : 'return false'};
      const isPlain = viewport === undefined && scissor === undefined && !recording.isWatching;
      if (!isPlain) {
        region.read('draw', cmd, viewport, scissor);
        recording.begin();
        recording.region.apply(cmd, region);
      }
      ${bindInputs(binder)}
      ${bindVertices(layouts)}
      ${DRAW}
      if (isPlain) cmd.called = 0;
      else {
        recording.end();
        recording.lastDraw = last;
      }
      return true;
    };`;
  return new Function('constants', code)(constants);
}
