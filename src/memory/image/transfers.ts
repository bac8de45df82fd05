/** The copies between an image and bytes, and the blits that make its mip levels. */

import { checkSpan, toBytes } from '../../checks/index.ts';
import {
  type BufferSpan,
  borrow,
  checkDefined,
  checkGranularity,
  checkQueueCan,
  checkTransfer,
  type Guards,
  prepareToMove,
  type QueueFacts,
  type Recording,
  recordBlit,
  restIfUndefined,
  SOURCE_LAYOUT,
  Subimage,
  TARGET_LAYOUT,
  type TrackedBuffer,
  type TrackedImage,
} from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import { type Runs, TRANSFER } from '../../sync/index.ts';
import { type Owner, type Staged, TEXEL_ALIGNMENT } from '../placement/index.ts';
import { type Copy, checkCopySize, type ImageRegion, planCopy, regionOfPart } from './region.ts';

/** A checked copy, with the level and the layers that it reaches. */
export interface Transfer extends Copy {
  readonly part: Subimage;
}

function plan(caller: string, part: Subimage, region: ImageRegion): Transfer {
  const copy = planCopy(caller, part.image.facts, regionOfPart(caller, part, region));
  return { ...copy, part: new Subimage(part.image, copy.range) };
}

function planFill(caller: string, part: Subimage, region: ImageRegion): Transfer {
  checkTransfer(caller, part, 'transfer-dst');
  if (part.image.facts.samples > 1)
    throw new RangeError(`${caller}: a multisampled image can only be filled by rendering`);
  return plan(caller, part, region);
}

export function planWrite(
  caller: string,
  name: string,
  part: Subimage,
  data: vk.Bytes,
  region: ImageRegion,
): [Transfer, Uint8Array] {
  const copy = planFill(caller, part, region);
  const bytes = toBytes(`${caller}: ${name}`, data);
  checkCopySize(`${caller}: ${name}`, part.image.facts, copy, bytes);
  return [copy, bytes];
}

export function planRead(caller: string, part: Subimage, region: ImageRegion, layouts: Runs<vk.ImageLayout>): Transfer {
  checkTransfer(caller, part, 'transfer-src');
  const copy = plan(caller, part, region);
  checkDefined(caller, copy.part, layouts);
  const { samples, aspects } = part.image.facts;
  if (samples > 1 && aspects[0] !== 'color') {
    throw new RangeError(`${caller}: multisampled depth and stencil cannot be copied; resolve them while rendering`);
  }
  return copy;
}

function regionOf({ imageSubresource, imageOffset, imageExtent }: Copy, bufferOffset: number): vk.BufferImageCopy[] {
  return [{ bufferOffset, imageSubresource, imageOffset, imageExtent }];
}

function checkQueue(caller: string, recording: Recording, copy: Transfer, fills: boolean): void {
  if (fills && copy.part.image.aspects[0] !== 'color')
    checkQueueCan(caller, recording.queue, 'fill depth or stencil', 'graphics');
  checkGranularity(caller, recording, copy.part, copy.imageOffset, copy.imageExtent);
}

function copyIn(recording: Recording, copy: Transfer, { buffer, offset }: Staged, guards?: Guards): void {
  const { handle } = copy.part.image;
  borrow(recording, copy.part, TARGET_LAYOUT, TRANSFER, 'write');
  recording.command((cmd) => cmd.copyBufferToImage(buffer, handle, TARGET_LAYOUT, regionOf(copy, offset)), guards);
}

function copyOut(recording: Recording, copy: Transfer, { buffer, offset }: Staged, guards?: Guards): void {
  const { handle } = copy.part.image;
  borrow(recording, copy.part, SOURCE_LAYOUT, TRANSFER, 'read');
  recording.command((cmd) => cmd.copyImageToBuffer(handle, SOURCE_LAYOUT, buffer, regionOf(copy, offset)), guards);
}

export function recordWrite(
  owner: Owner,
  caller: string,
  recording: Recording,
  [copy, bytes]: [Transfer, Uint8Array],
  guards?: Guards,
): void {
  checkQueue(caller, recording, copy, true);
  const staged = owner.staging.upload(caller, recording, bytes, TEXEL_ALIGNMENT);
  copyIn(recording, copy, staged, guards);
}

function recordResolve(recording: Recording, copy: Transfer, resolved: TrackedImage): Transfer {
  const { part, imageSubresource: layers, imageOffset: offset, imageExtent: extent } = copy;
  const target = new Subimage(resolved, part.range);
  borrow(recording, part, SOURCE_LAYOUT, TRANSFER, 'read');
  borrow(recording, target, TARGET_LAYOUT, TRANSFER, 'replace');
  const region = { srcSubresource: layers, srcOffset: offset, dstSubresource: layers, dstOffset: offset, extent };
  recording.command((cmd) =>
    cmd.resolveImage(part.image.handle, SOURCE_LAYOUT, resolved.handle, TARGET_LAYOUT, [region]),
  );
  return { ...copy, part: target };
}

/** Where the texels of a copy from an image end up. */
export interface Download {
  readonly target: Uint8Array;
  fail(error: unknown): void;
  /** What a multisampled image goes through, which is of its size and format. */
  readonly resolved?: TrackedImage | undefined;
}

/** Records a copy that has filled `target` by the time that the recording's later callbacks are called. */
export function recordRead(
  owner: Owner,
  caller: string,
  recording: Recording,
  copy: Transfer,
  { target, fail, resolved }: Download,
): void {
  checkQueue(caller, recording, copy, false);
  if (resolved) checkQueueCan(caller, recording.queue, 'resolve samples', 'graphics');
  const staged = owner.staging.download(caller, recording, target, fail);
  copyOut(recording, resolved ? recordResolve(recording, copy, resolved) : copy, staged, { before: true });
}

function checkOffset(caller: string, { queue }: Recording, { part, imageSubresource }: Transfer, offset: number): void {
  const unit = imageSubresource.aspectMask === 'color' ? part.image.facts.format.blockSize : 4;
  if (offset % unit !== 0)
    throw new RangeError(`${caller}: the buffer's offset ${offset} is not a multiple of ${unit}`);
  if (offset % 4 !== 0)
    checkQueueCan(caller, queue, 'copy texels at an offset that is no multiple of 4', 'graphics', 'compute');
}

export function recordCopyToBuffer(
  caller: string,
  recording: Recording,
  source: Subimage,
  tracked: TrackedBuffer,
  offset: number,
): void {
  const copy = planRead(`${caller}: source`, source, {}, recording.layoutsOf(source.image));
  if (source.image.facts.samples > 1) {
    throw new RangeError(`${caller}: the source is multisampled; resolve it first, with an image's copyFrom`);
  }
  const size = checkSpan(caller, tracked.size, offset, copy.byteLength);
  checkOffset(caller, recording, copy, offset);
  prepareToMove(recording, source.image);
  recording.transfer({ tracked, offset, size }, true);
  copyOut(recording, copy, { buffer: tracked.handle, offset });
}

export function recordCopyFromBuffer(caller: string, recording: Recording, source: BufferSpan, target: Subimage): void {
  const copy = planFill(caller, target, {});
  if (source.size < copy.byteLength) {
    throw new RangeError(`${caller}: source: the texels take ${copy.byteLength} bytes, and it has ${source.size}`);
  }
  checkOffset(caller, recording, copy, source.offset);
  checkQueue(caller, recording, copy, true);
  prepareToMove(recording, target.image);
  recording.transfer(source, false);
  copyIn(recording, copy, { buffer: source.tracked.handle, offset: source.offset });
}

export function checkCanMakeLevels(caller: string, { facts }: TrackedImage, queue: QueueFacts | undefined): void {
  checkQueueCan(caller, queue, 'make mip levels', 'graphics');
  if (facts.features.includes('blit-src') && facts.features.includes('blit-dst')) return;
  throw new RangeError(
    `${caller}: this device cannot make mip levels of '${facts.format.name}'; give data for each level`,
  );
}

/** Fills each level from `first` on from the one above. Those that were undefined come to rest in `fresh`. */
export function recordLevels(recording: Recording, whole: Subimage, first: number, fresh?: vk.ImageLayout): void {
  const { aspects, features, mipLevels } = whole.image.facts;
  const filter = aspects[0] === 'color' && features.includes('sampled-image-filter-linear') ? 'linear' : 'nearest';
  restIfUndefined(recording, whole, fresh);
  for (let level = first; level < mipLevels; level++) {
    const guards = { before: level === first, after: level === mipLevels - 1 };
    recordBlit(recording, whole.level(level - 1), whole.level(level), filter, guards);
  }
}
