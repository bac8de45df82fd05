/** Brings the sets of a command and the images in them to agree, before the command uses them. */

import {
  mayHaveMoved,
  READ_ONLY_DEPTH_LAYOUT,
  type Recording,
  rest,
  restingLayout,
  type Subimage,
  startIn,
} from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import { serves } from '../../sync/index.ts';
import type { Slot } from '../layout/slot.ts';
import { describeSlot } from '../layout/slots.ts';
import { type BoundImage, type Descriptor, isOutdated, type Write } from './descriptor.ts';
import { fittingLayout, imageOf, misplaced, usualLayout } from './image-descriptor.ts';
import type { Element, SetBindings } from './set-bindings.ts';
import type { SetUse } from './set-use.ts';

export interface Command {
  readonly caller: string;
  readonly gpu: Context;
  readonly recording: Recording;
  /** The stages of its shaders. */
  readonly stages: number;
  /** Whether a barrier can come before it, as it cannot inside a pass. */
  readonly takesBarrier: boolean;
}

export interface UsedSet {
  readonly bindings: SetBindings;
  readonly use: SetUse;
  /** Whether the command binds it, as opposed to leaving it bound from an earlier call. */
  readonly isGiven: boolean;
}

/** An image in a set, and the descriptor that it is to have. */
interface Placed {
  readonly bindings: SetBindings;
  readonly element: Element;
  descriptor: Descriptor;
  /** Whether the descriptor can follow the image. Otherwise the image has to come to the descriptor's layout. */
  readonly isFree: boolean;
}

/** Moving an image for one binding can displace it for another, which the next round sees to. */
const MOST_ROUNDS = 8;

function pathOf(caller: string, { isLasting }: SetBindings, { slot, element }: Write): string {
  if (isLasting) return `${caller}: ${slot.isArray ? `element ${element} of ` : ''}the binding ${describeSlot(slot)}`;
  const member = slot.type === 'combined-image-sampler' && !slot.immutableSamplers ? '.image' : '';
  return `${caller}: bindings.${slot.name}${slot.isArray ? `[${element}]` : ''}${member}`;
}

/**
 * A layout that some of the part is in already, or else the one that it rests in by default. `'general'` comes first,
 * since it also serves another binding that stores to some of the part.
 */
function destination(recording: Recording, slot: Slot, part: Subimage): vk.ImageLayout {
  const present = part.piecesIn(recording.layoutsOf(part.image)).map(({ layout }) => layout);
  if (present.includes('general')) return 'general';
  const candidates = [...present, restingLayout(part.image.facts)];
  return candidates.find((layout) => serves(layout, slot.type === 'storage-image')) ?? usualLayout(slot);
}

/** Returns whether it has moved. An element of a bindless array may never be read, so it is not refused. */
function move(command: Command, { bindings, element, descriptor }: Placed, layout: vk.ImageLayout): boolean {
  const { caller, recording, takesBarrier, stages } = command;
  const { slot } = element;
  const { origin, part } = descriptor.image as BoundImage & { part: Subimage };
  const { image } = part;
  const layouts = recording.layoutsOf(image);
  const isUndefined = part.isUndefinedIn(layouts);
  const isInDoubt = mayHaveMoved(image);
  const isAttached = recording.pass?.parts.some(([, other]) => other.image === image) ?? false;
  // A program that gives a bare view, or has never told the image a layout, may be keeping track by itself.
  if (bindings.isLasting && isInDoubt && (origin === undefined || isUndefined)) return false;
  if (slot.partial && (isAttached || (isUndefined ? isInDoubt : image.isLent))) return false;
  const path = pathOf(caller, bindings, element);
  if (
    isUndefined &&
    isInDoubt &&
    (!recording.isAutomatic || slot.declarations.some(({ binding }) => binding.readable))
  ) {
    throw new Error(
      `${path}: the image is in the layout 'undefined'; if your own commands have filled it, ` +
        `call its assumeLayout with the layout that they left, and otherwise its transition(cmd, '${usualLayout(slot)}')`,
    );
  }
  if (recording.isAutomatic && takesBarrier) {
    rest(recording, part, layout);
    return true;
  }
  if (recording.isAutomatic && startIn(recording, part, layout, stages)) return true;
  if (slot.partial) return false;
  if (recording.pass?.readOnlyDepth === image) {
    throw new Error(`${path}: it is this pass's read-only depth, so it needs the layout '${READ_ONLY_DEPTH_LAYOUT}'`);
  }
  const present = part.piecesIn(layouts).find((piece) => piece.layout !== layout)?.layout ?? layout;
  if (present !== 'undefined' || !recording.isAutomatic) {
    throw misplaced(path, slot, present, recording.pass ? 'before the pass' : 'first');
  }
  throw misplaced(path, slot, present, 'or fill it, before the pass');
}

/** Has the descriptor follow an image that is in a layout which will do, and otherwise moves the image. */
function place(command: Command, placed: Placed): boolean {
  const { slot } = placed.element;
  const image = placed.descriptor.image as BoundImage & { part: Subimage };
  if (image.isFixed) return false;
  let layout = fittingLayout(slot, image.part, image.origin, command.recording);
  const mustMove = layout === undefined || (layout !== image.layout && !placed.isFree);
  if (layout === undefined || mustMove) {
    layout = placed.isFree ? destination(command.recording, slot, image.part) : image.layout;
    if (!move(command, placed, layout)) return false;
  }
  if (layout !== image.layout) placed.descriptor = { ...placed.descriptor, image: { ...image, layout } };
  return mustMove;
}

/** The images that a command uses through a set. One that has been resized gets a descriptor of its new size. */
function imagesOf({ caller, gpu }: Command, { bindings, use, isGiven }: UsedSet): Placed[] {
  for (const element of bindings.listed.filter(({ part }) => part?.image.isRetired)) bindings.review(element);
  bindings.checkComplete(caller, use.needed);
  const used = bindings.listed.filter(
    ({ part, slot }) => part && use.needed.some(({ binding }) => binding === slot.binding),
  );
  return used.map((element) => {
    const { slot, descriptor } = element;
    const image = descriptor.image as BoundImage;
    if (!isOutdated(image)) return { bindings, element, descriptor, isFree: isGiven && bindings.store.canRewrite };
    const resized = imageOf(pathOf(caller, bindings, element), gpu, slot, image.origin, 'later', descriptor.sampler);
    return { bindings, element, descriptor: resized, isFree: true };
  });
}

/** Call it after every other check of a command, since it may move images. */
export function placeImages(command: Command, sets: readonly UsedSet[]): void {
  const { caller, recording } = command;
  for (const { bindings, use } of sets) use.checkImages(caller, recording, bindings);
  const images = sets.flatMap((set) => imagesOf(command, set));
  for (let round = 1; ; round++) {
    const [moved] = images.filter((placed) => place(command, placed));
    if (moved === undefined) break;
    if (round < MOST_ROUNDS) continue;
    throw new Error(
      `${pathOf(caller, moved.bindings, moved.element)}: another binding needs this image in another layout; ` +
        "call its transition(cmd, 'general') before the sets are made or bound",
    );
  }
  for (const { bindings } of sets) {
    const changed = images.filter((each) => each.bindings === bindings && each.descriptor !== each.element.descriptor);
    const writes = changed.map(({ element: { slot, element }, descriptor }) => ({ slot, element, descriptor }));
    if (writes.length > 0) bindings.write(caller, writes);
  }
}
