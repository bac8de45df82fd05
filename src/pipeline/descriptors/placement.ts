/** Brings a set and the images in it to agree, before a command uses them. */

import type { Context } from '../../bootstrap/index.ts';
import { restingLayout } from '../../commands/image.ts';
import { serves } from '../../commands/layouts.ts';
import type { Recording } from '../../commands/recording.ts';
import type { Subimage } from '../../commands/subimage.ts';
import type * as vk from '../../index.ts';
import { describeSlot, type Slot } from '../layout/slots.ts';
import { type Descriptor, isStale } from './descriptor.ts';
import { type BoundImage, fittingLayout, imageOf, isOutdated, misplaced, usualLayout } from './image-descriptor.ts';
import type { ContentsHolder } from './set-bindings.ts';
import type { Write } from './writes.ts';

export interface Command {
  readonly caller: string;
  readonly gpu: Context;
  readonly recording: Recording;
  /** Whether a barrier can come before it, as it cannot inside a pass. */
  readonly takesBarrier: boolean;
}

export function pathOf(caller: string, { isLasting }: ContentsHolder, { slot, element }: Write): string {
  if (isLasting) return `${caller}: ${slot.isArray ? `element ${element} of ` : ''}the binding ${describeSlot(slot)}`;
  const member = slot.type === 'combined-image-sampler' && !slot.immutableSamplers ? '.image' : '';
  return `${caller}: bindings.${slot.name}${slot.isArray ? `[${element}]` : ''}${member}`;
}

/** One that some of it is in already, or else where it rests by default. */
function destination(slot: Slot, { image, indices }: Subimage): vk.ImageLayout {
  const candidates = [...indices.map((index) => image.layouts[index]), restingLayout(image.facts)];
  return candidates.find((layout) => serves(layout, slot.type === 'storage-image')) ?? usualLayout(slot);
}

/** Returns whether it has moved. An element of a bindless array may never be read, so it is not refused. */
function move(command: Command, holder: ContentsHolder, write: Write, part: Subimage, layout: vk.ImageLayout): boolean {
  const { caller, recording, takesBarrier } = command;
  const { slot } = write;
  const { image, indices } = part;
  const isUnknown = part.isUndefined && image.mayHaveMoved;
  // A program that gives a bare view, or has never told the image a layout, may be keeping track by itself.
  const isBare = write.descriptor.image?.origin === undefined;
  if (holder.isLasting && image.mayHaveMoved && (isBare || part.isUndefined)) return false;
  if (slot.partial && (isUnknown || image.usage.drawnTo || (image.isLent && !part.isUndefined))) return false;
  if (isUnknown && (!recording.automatic || slot.declarations.some(({ binding }) => binding.readable))) {
    throw new Error(
      `${pathOf(caller, holder, write)}: the image is in the layout 'undefined'; if your own commands have filled it, ` +
        `call its assumeLayout with the layout that they left, and otherwise its transition(cmd, '${usualLayout(slot)}')`,
    );
  }
  if (recording.automatic && takesBarrier) {
    image.rest(recording, indices, () => layout);
    return true;
  }
  if (recording.automatic && recording.moveAhead(part, layout)) return true;
  if (slot.partial) return false;
  const present = indices.map((index) => image.layouts[index]).find((each) => each !== layout) ?? layout;
  const path = pathOf(caller, holder, write);
  if (present !== 'undefined' || !recording.automatic) {
    throw misplaced(path, slot, present, recording.pass ? 'before the pass' : 'first');
  }
  throw misplaced(path, slot, present, 'or fill it, before the pass');
}

/** What the descriptor has to become. */
function place(command: Command, holder: ContentsHolder, write: Write): Descriptor {
  const { slot } = write;
  let { descriptor } = write;
  if (isOutdated(descriptor.image as BoundImage)) {
    const path = pathOf(command.caller, holder, write);
    descriptor = imageOf(path, command.gpu, slot, descriptor.image?.origin, 'later', descriptor.sampler);
  }
  const image = descriptor.image as BoundImage;
  if (image.isFixed) return descriptor;
  const part = image.part as Subimage;
  const isFree = holder.canRewrite || descriptor !== write.descriptor;
  let layout = fittingLayout(slot, part, image.origin);
  if (layout === undefined || (layout !== image.layout && !isFree)) {
    layout = isFree ? destination(slot, part) : image.layout;
    if (!move(command, holder, write, part, layout)) return descriptor;
  }
  return layout === image.layout ? descriptor : { ...descriptor, image: { ...image, layout } };
}

/** Descriptors follow an image that is in a layout which will do, or has been resized. Any other image is moved. */
export function placeImages(command: Command, holder: ContentsHolder, needed: readonly Slot[]): void {
  const changed: Write[] = [];
  for (const write of holder.contents.resources) {
    const isNeeded = write.descriptor.image?.part && needed.some(({ binding }) => binding === write.slot.binding);
    if (!isNeeded || isStale(write.descriptor)) continue;
    const descriptor = place(command, holder, write);
    if (descriptor !== write.descriptor) changed.push({ ...write, descriptor });
  }
  if (changed.length > 0) holder.rewrite(command.caller, changed);
}
