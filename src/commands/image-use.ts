/** How a command tells its recording which parts of images it uses, and in which layouts. */

import type * as vk from '../index.ts';
import { COMMAND_KINDS } from '../runtime/command-kinds.ts';
import type { ImageLayouts } from '../sync/index.ts';
import { openRecordings } from './context.ts';
import { restingLayout, type TrackedImage } from './image.ts';
import { mayHaveMoved, setSubmittedLayout } from './image-state.ts';
import { leavePool } from './pool.ts';
import type { Recording } from './recording.ts';
import type { Subimage } from './subimage.ts';

/** Refuses a move in a command buffer of the program's own that is right only if it runs after an open recording. */
function checkOrder(image: TrackedImage, changesRest: boolean): void {
  for (const { tracker } of openRecordings) {
    const layouts = tracker.table.find(image)?.layouts;
    if (!layouts || !(changesRest || layouts.isChanged)) continue;
    throw new Error(
      'GpuImage: an unfinished submit() or frame has used this image, and the toolkit cannot tell whether your own ' +
        'command buffer will run before it; record into its command buffer, or wait until it has been submitted',
    );
  }
}

/** Call it for each image that a command may move, before anything is recorded. */
export function prepareToMove(recording: Recording, image: TrackedImage, changesRest = false): ImageLayouts {
  if (!recording.isTracked) checkOrder(image, changesRest);
  leavePool(image);
  recording.holdResource(image.held);
  return recording.table.layoutsOf(image);
}

/** Notes that the recording gives an image a layout, which ends any doubt about where it is. */
function prepareToRest(recording: Recording, image: TrackedImage): ImageLayouts {
  const layouts = prepareToMove(recording, image, true);
  layouts.isInDoubt ||= mayHaveMoved(image);
  layouts.knownAt = image.context.userTransitions;
  return layouts;
}

/** Changes where a part rests. The recording moves it there when that is needed. */
export function rest(recording: Recording, { image, runs }: Subimage, layout: vk.ImageLayout): void {
  prepareToRest(recording, image);
  for (let i = 0; i < runs.length; i += 2) recording.tracker.rest(image, runs[i], runs[i + 1], layout);
  recording.restamp();
}

/** Gives a resting layout to whatever of a part has none yet. */
export function restIfUndefined(recording: Recording, part: Subimage, layout = restingLayout(part.image.facts)): void {
  for (const piece of part.piecesIn(recording.layoutsOf(part.image))) {
    if (piece.layout !== 'undefined') continue;
    prepareToRest(recording, part.image);
    recording.tracker.rest(part.image, piece.start, piece.end, layout);
  }
}

/**
 * Has the submission open with a part in another layout, for a command that can have no barrier before it. Returns
 * false, and does nothing, if an earlier command of the recording may have used the part.
 */
export function startIn(recording: Recording, part: Subimage, layout: vk.ImageLayout, stages: number): boolean {
  const { image } = part;
  const { table } = recording;
  if (!recording.isTracked) return false;
  leavePool(image);
  const entry = table.find(image);
  const pieces = part.piecesIn(recording.layoutsOf(image)).filter((piece) => piece.layout !== layout);
  const isUsed = ({ start, end, layout: present }: (typeof pieces)[number]): boolean => {
    if (present !== 'undefined') return table.touchesAll || (entry?.last.stagesIn(table.clock, start, end) ?? 0) !== 0;
    return entry?.layouts?.current.at(start) !== undefined;
  };
  if (pieces.some(isUsed)) return false;
  const layouts = prepareToRest(recording, image);
  for (const { start, end } of pieces) layouts.startIn(start, end, layout, stages);
  return true;
}

/** The next barrier brings a part to a layout, for these stages. With `discards`, its contents may be lost. */
export function moveTo(
  recording: Recording,
  part: Subimage,
  layout: vk.ImageLayout,
  stages: number,
  discards = false,
): void {
  const { image, runs } = part;
  prepareToMove(recording, image);
  for (let i = 0; i < runs.length; i += 2)
    recording.tracker.need(image, runs[i], runs[i + 1], layout, stages, discards);
}

/** The next command uses a part in a layout of its own, after which the part goes back to rest. */
export function borrow(
  recording: Recording,
  part: Subimage,
  layout: vk.ImageLayout,
  stages: number,
  use: 'read' | 'write' | 'replace',
): void {
  const { image, runs } = part;
  const layouts = prepareToMove(recording, image);
  restIfUndefined(recording, part);
  moveTo(recording, part, layout, stages, use === 'replace');
  if (use !== 'read') layouts.isFilled = true;
  for (let i = 0; i < runs.length; i += 2) recording.use(image, runs[i], runs[i + 1], stages, use !== 'read');
}

/** The next command uses a part in the layouts that it rests in. */
export function useResting(recording: Recording, { image, runs }: Subimage, stages: number, writing: boolean): void {
  for (let i = 0; i < runs.length; i += 2) {
    recording.use(image, runs[i], runs[i + 1], stages, writing);
    recording.tracker.needResting(image, runs[i], runs[i + 1], stages);
  }
}

/** A command that can have no barrier before it has used a part in the layouts that it is in. */
export function noteImage(recording: Recording, { image, runs }: Subimage, stages: number, writing: boolean): void {
  if (!recording.isTracked) return;
  for (let i = 0; i < runs.length; i += 2) {
    recording.note(image, runs[i], runs[i + 1], stages, writing);
    recording.table.layoutsOf(image).pin(runs[i], runs[i + 1]);
  }
}

/** Whether a pass, a copy or a shader of the recording has written an image. */
export function isFilledIn({ table }: Recording, image: TrackedImage): boolean {
  return table.find(image)?.layouts?.isFilled ?? false;
}

/** Notes that commands which are already in a recording, or are about to be, leave a part in a layout. */
export function assumeIn(recording: Recording, { image, runs }: Subimage, layout: vk.ImageLayout): void {
  const layouts = prepareToRest(recording, image);
  for (let i = 0; i < runs.length; i += 2) layouts.assume(runs[i], runs[i + 1], layout);
  // Nothing may be moved to the start of the submission past those commands.
  recording.table.touchesAll = true;
  recording.restamp();
}

/**
 * Notes that the program's own commands leave a part in a layout. They are taken to be in the open recording if that
 * has used the image or has any such commands, and otherwise to have been submitted already.
 */
export function assumeLayout(part: Subimage, layout: vk.ImageLayout): void {
  const { image, runs } = part;
  const open = openRecordings.findLast(({ context }) => context.device === image.context.device) as
    | Recording
    | undefined;
  if (open !== undefined && open.cmd.called & COMMAND_KINDS.action) open.catchUp();
  if (open === undefined || !(open.table.touchesAll || open.table.find(image)?.layouts)) {
    for (let i = 0; i < runs.length; i += 2) setSubmittedLayout(image, runs[i], runs[i + 1], layout);
    return;
  }
  if (open.table.find(image)?.layouts?.home.isEmpty === false) open.settle();
  assumeIn(open, part, layout);
}
