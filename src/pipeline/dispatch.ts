import type { Context } from '../bootstrap/index.ts';
import { checkKind, checkOptions, listOf, type OptionKinds } from '../checks/index.ts';
import type * as vk from '../index.ts';
import { type Binder, INPUT_KINDS, type Inputs } from './binder.ts';
import { type BufferRange, type BufferResource, bufferRange } from './resources.ts';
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

export function toTriple(path: string, size: Size): Triple {
  const { width, height, depth = 1 } = (size ?? {}) as { width?: number; height?: number; depth?: number };
  const list = width === undefined ? listOf(size as number | readonly number[]) : [width, height as number, depth];
  if (list.length < 1 || list.length > 3)
    throw new RangeError(`${path}: expected one to three numbers, got ${list.length}`);
  for (const value of list) checkKind(path, value, 'size');
  return [list[0], list[1] ?? 1, list[2] ?? 1];
}

export function indirectRange(path: string, gpu: Context, value: unknown, bytes: number): BufferRange {
  const range = bufferRange(path, gpu, value, 'indirect-buffer');
  if (range.offset % 4 !== 0) throw new RangeError(`${path}: the offset ${range.offset} is not a multiple of 4`);
  if (range.size < bytes) throw new RangeError(`${path}: expected at least ${bytes} bytes, got ${range.size}`);
  return range;
}

export function workgroupSizeOf({ entry }: Stage): Triple {
  return entry.workgroupSize ?? [1, 1, 1];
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
  const per = threads === undefined ? [1, 1, 1] : workgroupSizeOf(stage);
  const size =
    threads === undefined ? toTriple(`${caller}: groups`, groups as Size) : toTriple(`${caller}: threads`, threads);
  const count = (axis: number) => {
    const result = Math.ceil(size[axis] / per[axis]);
    if (result <= limits[axis]) return result;
    throw new RangeError(
      `${caller}: that is ${result} workgroups along ${'xyz'[axis]}, and this device allows ${limits[axis]}`,
    );
  };
  return [count(0), count(1), count(2)];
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
  checkOptions(caller, options, DISPATCH_KINDS);
  const groups = countGroups(caller, options, binder.stages[0], gpu.properties.limits.maxComputeWorkGroupCount);
  if (groups) {
    binder.record(caller, cmd, options, 'run');
    cmd.dispatch(...groups);
    return;
  }
  const { buffer, offset } = indirectRange(`${caller}: indirect`, gpu, options.indirect, GROUPS_COMMAND_SIZE);
  binder.record(caller, cmd, options, 'run');
  cmd.dispatchIndirect(buffer, offset);
}
