import { checkKind, checkOptions, isObject, KnownKeys, type OptionKinds } from '../checks/index.ts';
import type { Context } from '../context/index.ts';
import type * as vk from '../index.ts';
import { BUFFER_USAGE } from '../memory/buffer/index.ts';
import { INDIRECT } from '../sync/index.ts';
import type { Binder } from './binder.ts';
import { INPUT_KINDS, type Inputs } from './inputs.ts';
import { BufferRange, type BufferResource } from './resources.ts';
import type { Stage } from './stage.ts';
import type { AnyTypes, ProgramTypes } from './types.ts';

/** A size in one, two or three dimensions. */
export type Size =
  number | readonly number[] | { readonly width: number; readonly height: number; readonly depth?: number };

export type Triple = readonly [number, number, number];

/** How much work to start. Give one of the three. */
export interface WorkSize {
  /** Invocations, rounded up to whole workgroups: the shader must ignore those beyond the end. */
  readonly threads?: Size;
  readonly groups?: Size;
  /** A buffer that holds the numbers of groups. */
  readonly indirect?: BufferResource;
}

/** A dispatch's inputs, and its size as threads, groups or an indirect buffer. */
export interface DispatchOptions<T extends AnyTypes = ProgramTypes> extends Inputs<T>, WorkSize {}

export const DISPATCH_KINDS: OptionKinds<DispatchOptions> = {
  ...INPUT_KINDS,
  threads: 'any',
  groups: 'any',
  indirect: 'any',
};

/** Three 32-bit counts. */
export const GROUPS_COMMAND_SIZE = 12;

const DISPATCH_KEYS = new KnownKeys(Object.keys(DISPATCH_KINDS));
const ONE: Triple = [1, 1, 1];
/** What `toTriple` and `countGroups` return, which is valid until their next call. */
const triple: [number, number, number] = [0, 0, 0];
const commands = new BufferRange();

export function toTriple(caller: string, name: string, size: Size): Triple {
  const box = size as { width?: number; height: number; depth?: number } | undefined;
  let length = 3;
  if (Array.isArray(size)) {
    length = size.length;
    for (let axis = 0; axis < 3; axis++) triple[axis] = axis < length ? size[axis] : 1;
  } else if (typeof size === 'object' && box?.width !== undefined) {
    triple[0] = box.width;
    triple[1] = box.height;
    triple[2] = box.depth === undefined ? 1 : box.depth;
  } else {
    if (size === undefined) length = 0;
    triple[0] = size as number;
    triple[1] = triple[2] = 1;
  }
  if (length < 1 || length > 3)
    throw new RangeError(`${caller}: ${name}: expected one to three numbers, got ${length}`);
  for (let axis = 0; axis < 3; axis++) {
    if (!Number.isSafeInteger(triple[axis]) || triple[axis] < 0) checkKind(`${caller}: ${name}`, triple[axis], 'size');
  }
  return triple;
}

export function readIndirect(
  range: BufferRange,
  path: string,
  gpu: Context,
  value: unknown,
  bytes: number,
  mayBeEmpty = false,
): void {
  const { offset, size } = range.read(path, gpu, value, 'indirect-buffer', BUFFER_USAGE['indirect-buffer']);
  if (offset % 4 !== 0) throw new RangeError(`${path}: the offset ${offset} is not a multiple of 4`);
  if (size < bytes && !(mayBeEmpty && size === 0))
    throw new RangeError(`${path}: expected at least ${bytes} bytes, got ${size}`);
}

export function workgroupSizeOf({ entry }: Stage): Triple {
  return entry.workgroupSize ?? ONE;
}

/** The numbers of workgroups, or undefined if they come from a buffer. */
export function countGroups(
  caller: string,
  options: WorkSize,
  stage: Stage,
  limits: readonly number[],
): Triple | undefined {
  const { threads, groups, indirect } = options;
  if (Number(threads !== undefined) + Number(groups !== undefined) + Number(indirect !== undefined) !== 1) {
    throw new TypeError(`${caller}: give exactly one of threads, groups and indirect`);
  }
  if (indirect !== undefined) return undefined;
  const per = threads === undefined ? ONE : workgroupSizeOf(stage);
  if (threads === undefined) toTriple(caller, 'groups', groups as Size);
  else toTriple(caller, 'threads', threads);
  for (let axis = 0; axis < 3; axis++) {
    triple[axis] = Math.ceil(triple[axis] / per[axis]);
    if (triple[axis] <= limits[axis]) continue;
    throw new RangeError(
      `${caller}: that is ${triple[axis]} workgroups along ${'xyz'[axis]}, and this device allows ${limits[axis]}`,
    );
  }
  return triple;
}

/** A driver need not survive a workgroup beyond its limits, and a specialisation constant makes one easy to ask for. */
export function checkWorkgroupSize(caller: string, gpu: Context, stage: Stage): void {
  const { maxComputeWorkGroupSize: most, maxComputeWorkGroupInvocations: total } = gpu.properties.limits;
  const size = workgroupSizeOf(stage);
  if (size.every((length, axis) => length >= 1 && length <= most[axis]) && size[0] * size[1] * size[2] <= total) return;
  const allowed = `from 1 up to ${most.join(' x ')}, and ${total} in all`;
  throw new RangeError(`${caller}: the workgroup size is ${size.join(' x ')}; this device allows ${allowed}`);
}

export function recordDispatch(binder: Binder, cmd: vk.CommandBuffer, options: DispatchOptions<AnyTypes>): void {
  const caller = 'dispatch';
  const { gpu } = binder.layout;
  if (!isObject(options) || !DISPATCH_KEYS.cover(options)) checkOptions(caller, options, DISPATCH_KINDS);
  const groups = countGroups(caller, options, binder.stages[0], gpu.properties.limits.maxComputeWorkGroupCount);
  if (!groups) readIndirect(commands, 'dispatch: indirect', gpu, options.indirect, GROUPS_COMMAND_SIZE);
  const recording = binder.planWork(caller, cmd, options, groups?.includes(0) ?? false);
  if (recording === undefined) return;
  if (!groups) recording.use(commands.resource, commands.start, commands.end, INDIRECT, false);
  binder.commit(recording, 'run');
  if (groups) cmd.dispatch(groups[0], groups[1], groups[2]);
  else cmd.dispatchIndirect(commands.buffer, commands.offset);
  recording.end();
}
