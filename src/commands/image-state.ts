/** The layouts of an image as they look from outside a recording, and the changes to them that no table resolves. */

import type * as vk from '../index.ts';
import { commitLayouts, type ImageLayouts, type ImageResource, type ResourceTable, type Runs } from '../sync/index.ts';
import { openRecordings } from './context.ts';
import { noteChange } from './dependents.ts';
import type { TrackedImage } from './image.ts';
import { leavePool } from './pool.ts';

/** The layouts in which the submissions so far, and the transfers that are gathered, leave an image. */
export function submittedLayouts(image: ImageResource): Runs<vk.ImageLayout> {
  return (image as TrackedImage).context.gathered?.table.find(image)?.layouts ?? image.layouts;
}

function innermostTable({ context }: TrackedImage): ResourceTable | undefined {
  return openRecordings.findLast((open) => open.context.device === context.device)?.tracker.table;
}

/** The layouts that a program sees: those after the commands that it has recorded so far. */
export function visibleLayouts(image: ImageResource): Runs<vk.ImageLayout> {
  return innermostTable(image as TrackedImage)?.find(image)?.layouts ?? submittedLayouts(image);
}

/** Whether commands of the program's own could have changed an image's layout since it was last known. */
export function mayHaveMoved(image: TrackedImage): boolean {
  const now = image.context.userTransitions;
  if (!image.isLent || image.knownAt === now) return false;
  const knows = (table: ResourceTable | undefined) => table?.find(image)?.layouts?.knownAt === now;
  return !knows(innermostTable(image)) && !knows(image.context.gathered?.table);
}

/** Notes a change of layout that is made outside the context's submissions, after all that they have done so far. */
export function setSubmittedLayout(image: TrackedImage, start: number, end: number, layout: vk.ImageLayout): void {
  const { context } = image;
  if (context.gathered?.table.find(image)) context.gathered.send();
  leavePool(image);
  image.layouts.set(start, end, layout);
  image.knownAt = context.userTransitions;
  noteChange();
}

/** A recording has been submitted. */
export function publishLayouts(table: ResourceTable): void {
  if (table.imageCount === 0) return;
  commitLayouts(table);
  for (let i = 0; i < table.imageCount; i++) {
    const { image, knownAt } = table.images[i].layouts as ImageLayouts;
    if (knownAt >= 0) (image as TrackedImage).knownAt = knownAt;
  }
  noteChange();
}

/**
 * The toolkit cannot tell when a command buffer of the program's own is submitted, so the layouts that it gives images
 * count from when it is recorded.
 */
export function publishUserLayouts(table: ResourceTable): void {
  for (let i = 0; i < table.imageCount; i++) {
    const layouts = table.images[i].layouts as ImageLayouts;
    const image = layouts.image as TrackedImage;
    if (layouts.knownAt < 0) continue;
    image.knownAt = layouts.knownAt;
    layouts.current.forEach((start, end) => {
      for (let at = start, next = 0; at < end; at = next) {
        next = Math.min(end, layouts.endAt(at), layouts.before.endAt(at));
        if (layouts.at(at) !== layouts.before.at(at)) setSubmittedLayout(image, at, next, layouts.at(at));
      }
    });
  }
}
