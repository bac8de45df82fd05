/** The copies between an image and bytes, and the blits that make its mip levels. */

import { checkSpan, toBytes } from '../../checks/index.ts';
import { checkGranularity, checkQueueCan } from '../../commands/abilities.ts';
import { restingLayout, type TrackedImage } from '../../commands/image.ts';
import { checkDefined, checkTransfer, recordBlit, SOURCE_LAYOUT, TARGET_LAYOUT } from '../../commands/image-copies.ts';
import { borrow } from '../../commands/passes/record.ts';
import type { Recording } from '../../commands/recording.ts';
import { Subimage } from '../../commands/subimage.ts';
import type * as vk from '../../index.ts';
import type { QueueFacts } from '../../queue/queue-state.ts';
import { TRANSFER } from '../../sync/stages.ts';
import type { GpuBuffer } from '../buffer/buffer.ts';
import { type Span, transfer } from '../buffer/transfers.ts';
import type { Owner } from '../placement/resource.ts';
import { type Staged, TEXEL_ALIGNMENT } from '../placement/staging.ts';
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

export function planRead(caller: string, part: Subimage, region: ImageRegion): Transfer {
  checkTransfer(caller, part, 'transfer-src');
  const copy = plan(caller, part, region);
  checkDefined(caller, copy.part);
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

function copyIn(recording: Recording, copy: Transfer, { buffer, offset }: Staged, guarded: boolean): void {
  recording.open();
  borrow(recording, copy.part, TARGET_LAYOUT, TRANSFER, 'write');
  recording.sync.flush(guarded);
  recording.cmd.copyBufferToImage(buffer, copy.part.image.handle, TARGET_LAYOUT, regionOf(copy, offset));
}

function copyOut(recording: Recording, copy: Transfer, { buffer, offset }: Staged): void {
  recording.open();
  borrow(recording, copy.part, SOURCE_LAYOUT, TRANSFER, 'read');
  recording.sync.flush();
  recording.cmd.copyImageToBuffer(copy.part.image.handle, SOURCE_LAYOUT, buffer, regionOf(copy, offset));
}

/** The caller closes the recording. */
export function recordWrite(
  owner: Owner,
  caller: string,
  recording: Recording,
  [copy, bytes]: [Transfer, Uint8Array],
  guarded = false,
): void {
  checkQueue(caller, recording, copy, true);
  const staged = owner.staging.upload(caller, recording, bytes, TEXEL_ALIGNMENT);
  copyIn(recording, copy, staged, guarded);
}

function recordResolve(recording: Recording, copy: Transfer, resolved: TrackedImage): Transfer {
  const { part, imageSubresource: layers, imageOffset: offset, imageExtent: extent } = copy;
  const target = new Subimage(resolved, part.range);
  borrow(recording, part, SOURCE_LAYOUT, TRANSFER, 'read');
  borrow(recording, target, TARGET_LAYOUT, TRANSFER, 'replace');
  recording.sync.flush();
  const region = { srcSubresource: layers, srcOffset: offset, dstSubresource: layers, dstOffset: offset, extent };
  recording.cmd.resolveImage(part.image.handle, SOURCE_LAYOUT, resolved.handle, TARGET_LAYOUT, [region]);
  return { ...copy, part: target };
}

/** A multisampled image goes through `resolved`, which is of its size and format. */
export async function readImage(
  owner: Owner,
  caller: string,
  copy: Transfer,
  target: Uint8Array,
  resolved?: TrackedImage,
): Promise<void> {
  const errors: unknown[] = [];
  await owner.gpu.work.gather((recording) => {
    checkQueue(caller, recording, copy, false);
    if (resolved) checkQueueCan(caller, recording.queue, 'resolve samples', 'graphics');
    copy.part.image.enter(recording);
    const staged = owner.staging.download(caller, recording, target, (error) => errors.push(error));
    copyOut(recording, resolved ? recordResolve(recording, copy, resolved) : copy, staged);
  });
  if (errors.length > 0) throw errors[0];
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
  whole: GpuBuffer,
  offset: number,
): void {
  const copy = planRead(`${caller}: source`, source, {});
  if (source.image.facts.samples > 1) {
    throw new RangeError(`${caller}: the source is multisampled; resolve it first, with an image's copyFrom`);
  }
  const size = checkSpan(caller, whole.size, offset, copy.byteLength);
  checkOffset(caller, recording, copy, offset);
  source.image.enter(recording);
  transfer(recording, { whole, offset, size }, true);
  copyOut(recording, copy, { buffer: whole.buffer, offset });
  recording.close();
}

export function recordCopyFromBuffer(caller: string, recording: Recording, source: Span, target: Subimage): void {
  const copy = planFill(caller, target, {});
  if (source.size < copy.byteLength) {
    throw new RangeError(`${caller}: source: the texels take ${copy.byteLength} bytes, and it has ${source.size}`);
  }
  checkOffset(caller, recording, copy, source.offset);
  checkQueue(caller, recording, copy, true);
  target.image.enter(recording);
  transfer(recording, source, false);
  copyIn(recording, copy, { buffer: source.whole.buffer, offset: source.offset }, false);
  recording.close();
}

export function checkCanMakeLevels(caller: string, { facts }: TrackedImage, queue: QueueFacts | undefined): void {
  checkQueueCan(caller, queue, 'make mip levels', 'graphics');
  if (facts.features.includes('blit-src') && facts.features.includes('blit-dst')) return;
  throw new RangeError(
    `${caller}: this device cannot make mip levels of '${facts.format.name}'; give data for each level`,
  );
}

/** Fills each level from `first` on from the one above. Those that were undefined come to rest in `fresh`. */
export function recordLevels(
  recording: Recording,
  whole: Subimage,
  first: number,
  fresh = restingLayout(whole.image.facts),
): void {
  const { image } = whole;
  const { aspects, features, mipLevels } = image.facts;
  const filter = aspects[0] === 'color' && features.includes('sampled-image-filter-linear') ? 'linear' : 'nearest';
  const { layouts } = image;
  image.rest(recording, whole.indices, (index) => (layouts[index] === 'undefined' ? fresh : layouts[index]));
  for (let level = first; level < mipLevels; level++) {
    recordBlit(recording, whole.level(level - 1), whole.level(level), filter, level === first);
  }
}
