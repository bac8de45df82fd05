/** For programs that record commands of their own. */

import { checkCommandBuffer, checkOptions, isObject, listOf, nameOf, type OptionKinds } from '../checks/index.ts';
import {
  type BufferSpan,
  type Declared,
  findRecording,
  isBufferSpan,
  isImageSource,
  mayHaveMoved,
  noteImage,
  type Recording,
  rangeOfHandle,
  recordingByCommandBuffer,
  recordingOutsidePass,
  restIfUndefined,
  type Subimage,
  subimageOf,
  subimageOfHandle,
  useResting,
} from '../commands/index.ts';
import * as vk from '../index.ts';
import type { AnyImage } from '../memory/image/index.ts';
import { ALL_COMMANDS, onQueue, stageMask } from '../sync/index.ts';
import type { AccelerationStructureResource, BufferResource } from './resources.ts';

const MEMORY = [{ srcAccessMask: 'memory-write', dstAccessMask: ['memory-read', 'memory-write'] }] as const;

/**
 * Makes later commands wait, at the stages `to`, for the stages `from` of earlier ones, and see all that those wrote.
 * It covers every buffer and image, and changes no image's layout.
 */
export function barrier(
  cmd: vk.CommandBuffer,
  from: vk.PipelineStageFlags = 'all-commands',
  to: vk.PipelineStageFlags = 'all-commands',
): void {
  checkCommandBuffer('barrier', cmd);
  const context = recordingByCommandBuffer.get(cmd)?.context;
  const recording = context && recordingOutsidePass('barrier', context, cmd);
  const record = (): void => {
    const [source, target] = [from, to].map((stages) => onQueue(stages, recording?.queue?.flags));
    cmd.pipelineBarrier(source, target, 0, MEMORY, undefined, undefined);
    recording?.noteBarrier(stageMask(source), stageMask(target));
  };
  if (recording) recording.stateCommands(record);
  else record();
}

/** Something that commands read or write. */
export type Used = BufferResource | AnyImage | AccelerationStructureResource | vk.Image | vk.ImageView | vk.BufferView;

/** The options of `uses`. */
export interface Uses {
  readonly reads?: Used | readonly Used[];
  readonly writes?: Used | readonly Used[];
}

const USES_KINDS: OptionKinds<Uses> = { reads: 'any', writes: 'any' };
const HANDLES = [vk.Buffer, vk.BufferView, vk.Image, vk.ImageView, vk.AccelerationStructureKHR];

interface Named {
  readonly path: string;
  readonly writing: boolean;
  readonly handle: vk.Handle;
  readonly part?: Subimage | undefined;
  readonly span?: BufferSpan | undefined;
}

function identify(path: string, value: unknown, writing: boolean): Named {
  if (isImageSource(value)) {
    const part = subimageOf(path, value);
    return { path, writing, handle: part.image.handle, part };
  }
  const isHolder = isObject(value) && !(value instanceof vk.Handle);
  const handle = isHolder ? (value.accelerationStructure ?? value.buffer) : value;
  if (!(handle instanceof vk.Handle) || !HANDLES.some((type) => handle instanceof type)) {
    throw new TypeError(`${path}: expected a buffer, an image or an acceleration structure, got ${nameOf(value)}`);
  }
  const span = isBufferSpan(value) ? value : undefined;
  if (handle.destroyed || span?.tracked.isRetired) throw new TypeError(`${path}: it has been destroyed`);
  return { path, writing, handle, span, part: subimageOfHandle(handle) };
}

/** Asks for the barrier that it needs, where there can be one, and gives its ranges. */
function declare(recording: Recording, { writing, handle, part, span }: Named): Declared[] {
  const { context, pass } = recording;
  if (!part) {
    const isStructure = handle instanceof vk.AccelerationStructureKHR;
    const range = isStructure
      ? { resource: context.structures, start: 0, end: 1 }
      : rangeOfHandle(context, handle, span?.offset, span?.size);
    if (!pass) recording.use(range.resource, range.start, range.end, ALL_COMMANDS, writing);
    return [{ ...range, writing }];
  }
  if (pass) noteImage(recording, part, context.draws.reads, false);
  else {
    if (!mayHaveMoved(part.image)) restIfUndefined(recording, part);
    useResting(recording, part, ALL_COMMANDS, writing);
  }
  return part.runs.flatMap((start, index, runs) =>
    index % 2 ? [] : { resource: part.image, start, end: runs[index + 1], writing },
  );
}

/**
 * Says what the program's own commands read and write, from here to the next call of the toolkit. They get the barrier
 * that they need, and find each image in its `layout`.
 */
export function uses(cmd: vk.CommandBuffer, options: Uses): void {
  checkCommandBuffer('uses', cmd);
  checkOptions('uses', options, USES_KINDS);
  const named = (['reads', 'writes'] as const).flatMap((kind) =>
    listOf<unknown>(options[kind]).map((value, index) => identify(`uses: ${kind}[${index}]`, value, kind === 'writes')),
  );
  const context = recordingByCommandBuffer.get(cmd)?.context ?? named.find(({ part }) => part)?.part?.image.context;
  if (!context) {
    barrier(cmd);
    return;
  }
  const recording = findRecording('uses', context, cmd);
  // Calls of `uses` in a row add up, though any other call of the toolkit ends them.
  recording.catchUp();
  const declared = recording.declared ?? [];
  recording.enter();
  for (const { path, handle, part } of named) {
    if (
      (part?.image.context.device ?? handle.parent) !== context.device &&
      !(handle.parent instanceof vk.SwapchainKHR)
    ) {
      throw new TypeError(`${path}: it belongs to another device`);
    }
  }
  for (const each of named) for (const range of declare(recording, each)) declared.push(range);
  if (!recording.pass) recording.command(() => {}, { before: true });
  recording.declared = declared;
}
