/** For programs that record commands of their own. */

import { checkCommandBuffer, checkOptions, isObject, listOf, nameOf, type OptionKinds } from '../checks/index.ts';
import { restingLayout } from '../commands/image.ts';
import { type Declared, type Recording, recordingByCommandBuffer } from '../commands/recording.ts';
import { isImageSource, type Subimage, subimageByHandle, subimageOf } from '../commands/subimage.ts';
import * as vk from '../index.ts';
import type { Span } from '../memory/buffer/transfers.ts';
import type { AnyImage } from '../memory/index.ts';
import type { Work } from '../queue/scheduler.ts';
import { usageByHandle } from '../sync/access-state.ts';
import { ALL_COMMANDS, onQueue, stageMask } from '../sync/stages.ts';
import { WHOLE } from '../sync/tracker.ts';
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
  const recording = recordingByCommandBuffer.get(cmd)?.work.recordingOutsidePass('barrier', cmd);
  recording?.open();
  try {
    const [source, target] = [from, to].map((stages) => onQueue(stages, recording?.queue?.flags));
    cmd.pipelineBarrier(source, target, 0, MEMORY, undefined, undefined);
    recording?.noteBarrier(stageMask(source), stageMask(target));
  } finally {
    recording?.close();
  }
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
  readonly span?: Span;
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
  const span = isHolder && value.whole ? (value as unknown as Span) : undefined;
  if (handle.destroyed || span?.whole.destroyed) throw new TypeError(`${path}: it has been destroyed`);
  return { path, writing, handle, span, part: subimageByHandle.get(handle) };
}

function declare(recording: Recording, { writing, handle, part, span }: Named): Declared {
  const { sync, work, pass } = recording;
  if (!part) {
    const usage =
      handle instanceof vk.AccelerationStructureKHR ? work.structures : (usageByHandle.get(handle) ?? work.strangers);
    const [start, end] = span
      ? [Math.min(span.offset, WHOLE - 1), Math.min(span.offset + span.size, WHOLE)]
      : [0, WHOLE];
    if (!pass) sync.use(usage, ALL_COMMANDS, writing, start, end);
    return { usage, writing, start, end };
  }
  const { image } = part;
  const { layouts, facts } = image;
  if (!pass && part.isUndefined && !image.mayHaveMoved) {
    image.rest(recording, part.indices, (index) =>
      layouts[index] === 'undefined' ? restingLayout(facts) : layouts[index],
    );
  }
  if (!pass) sync.useResting(part, ALL_COMMANDS, writing);
  return { usage: image.usage, writing, start: part.start, end: part.end };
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
  const work: Work | undefined =
    recordingByCommandBuffer.get(cmd)?.work ?? named.find(({ part }) => part)?.part?.image.work;
  if (!work) {
    barrier(cmd);
    return;
  }
  const recording = work.recordingOf('uses', cmd);
  for (const { path, handle, part } of named) {
    if ((part?.image.work.device ?? handle.parent) !== work.device && !(handle.parent instanceof vk.SwapchainKHR)) {
      throw new TypeError(`${path}: it belongs to another device`);
    }
  }
  recording.declare(named.map((each) => declare(recording, each)));
  if (recording.pass) return;
  recording.open();
  recording.sync.flush(true);
  recording.close();
}
