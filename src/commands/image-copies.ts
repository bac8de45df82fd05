/** Transitions, clears, copies and blits of images. Each checks all that it can before it records anything. */

import { checkChoice } from '../checks/index.ts';
import type * as vk from '../index.ts';
import { ALL_COMMANDS, type Runs, TRANSFER } from '../sync/index.ts';
import { checkQueueCan } from './abilities.ts';
import { clearValueOf, numberKindOf } from './clear-values.ts';
import { IMAGE_USAGE } from './image.ts';
import { borrow, moveTo, prepareToMove, rest } from './image-use.ts';
import { subresources } from './layouts.ts';
import type { Guards, Recording } from './recording.ts';
import type { Subimage } from './subimage.ts';

export const SOURCE_LAYOUT = 'transfer-src-optimal';
export const TARGET_LAYOUT = 'transfer-dst-optimal';

export function checkTransfer(path: string, { image }: Subimage, usage: 'transfer-src' | 'transfer-dst'): void {
  const { facts } = image;
  if (facts.usage & IMAGE_USAGE[usage]) return;
  if (facts.usage & IMAGE_USAGE['transient-attachment']) {
    throw new RangeError(`${path}: a transient attachment cannot be copied`);
  }
  if (facts.features.includes(usage)) throw new RangeError(`${path}: it was created without the usage '${usage}'`);
  throw new RangeError(`${path}: '${facts.format.name}' on this device cannot be copied`);
}

export function checkDefined(path: string, part: Subimage, layouts: Runs<vk.ImageLayout>): void {
  if (!part.isUndefinedIn(layouts)) return;
  throw new RangeError(
    `${path}: the layout is 'undefined', so there are no contents; if something else wrote them, call assumeLayout`,
  );
}

/** Moves a part now, behind all earlier commands. To the same layout, it still orders the work around it. */
export function recordTransition(recording: Recording, part: Subimage, layout: vk.ImageLayout, discard = false): void {
  const stages = layout === SOURCE_LAYOUT || layout === TARGET_LAYOUT ? TRANSFER : ALL_COMMANDS;
  rest(recording, part, layout);
  moveTo(recording, part, layout, stages, discard);
  recording.tracker.waitForAll(stages);
  recording.command(() => {}, { before: true });
}

export function recordClear(caller: string, recording: Recording, part: Subimage, value: unknown): void {
  const { image } = part;
  checkTransfer(caller, part, 'transfer-dst');
  const { format } = image.facts;
  if (format.compression || format.planes.length > 0) {
    throw new RangeError(`${caller}: '${format.name}' cannot be cleared; write its texels instead`);
  }
  const isColor = image.aspects[0] === 'color';
  if (isColor) checkQueueCan(caller, recording.queue, 'clear images', 'graphics', 'compute');
  else checkQueueCan(caller, recording.queue, 'clear depth or stencil', 'graphics');
  const aspects = part.aspects ?? image.aspects;
  const { color, depthStencil } = clearValueOf(`${caller}: value`, { context: image.context, format, aspects }, value);
  const ranges = [subresources(aspects, part.range)];
  borrow(recording, part, TARGET_LAYOUT, TRANSFER, aspects.length < image.aspects.length ? 'write' : 'replace');
  recording.command((cmd) => {
    if (isColor) cmd.clearColorImage(image.handle, TARGET_LAYOUT, color as vk.ClearColorValue, ranges);
    else cmd.clearDepthStencilImage(image.handle, TARGET_LAYOUT, depthStencil ?? {}, ranges);
  });
}

function layersOf({ image, range, aspects }: Subimage, level = 0): vk.ImageSubresourceLayers {
  const { mipLevel, layer, layerCount } = range;
  return { aspectMask: aspects ?? image.aspects, mipLevel: mipLevel + level, baseArrayLayer: layer, layerCount };
}

function sizeOf({ extent: { width, height, depth } }: Subimage): string {
  return `${width} x ${height}${depth > 1 ? ` x ${depth}` : ''}`;
}

/** What a copy and a blit both need. */
function checkPair(caller: string, recording: Recording, source: Subimage, target: Subimage): void {
  checkTransfer(`${caller}: source`, source, 'transfer-src');
  checkTransfer(caller, target, 'transfer-dst');
  const refuse = (problem: string) => new RangeError(`${caller}: ${problem}`);
  const [from, to] = [source.image.facts.format, target.image.facts.format];
  if (from.planes.length + to.planes.length > 0) throw refuse('planes go one at a time, by read and write');
  if (source.range.layerCount !== target.range.layerCount) {
    const counts = `${source.range.layerCount} layers, and this has ${target.range.layerCount}`;
    throw refuse(`the source has ${counts}; choose some with part({ layer })`);
  }
  if (source.overlaps(target)) {
    throw refuse('the source overlaps it; choose another level or layer with part()');
  }
  const isColor = from.aspects[0] === 'color' && to.aspects[0] === 'color';
  if (!isColor && from.name !== to.name) {
    const cure = from.aspects[0] === 'color' || to.aspects[0] === 'color' ? '; sample it in a shader instead' : '';
    throw refuse(`depth and stencil go only to the same format, not from '${from.name}' to '${to.name}'${cure}`);
  }
  if (`${source.aspects ?? from.aspects}` !== `${target.aspects ?? to.aspects}`) {
    throw refuse('the source has other aspects than this');
  }
  checkDefined(`${caller}: source`, source, recording.layoutsOf(source.image));
}

function borrowPair(recording: Recording, source: Subimage, target: Subimage): void {
  const keepsAspect = (target.aspects?.length ?? Infinity) < target.image.aspects.length;
  prepareToMove(recording, target.image);
  borrow(recording, source, SOURCE_LAYOUT, TRANSFER, 'read');
  borrow(recording, target, TARGET_LAYOUT, TRANSFER, keepsAspect ? 'write' : 'replace');
}

/** Copies every level, or resolves a multisampled source into a target that is not. */
export function recordCopy(caller: string, recording: Recording, source: Subimage, target: Subimage): void {
  checkPair(caller, recording, source, target);
  const refuse = (problem: string) => new RangeError(`${caller}: ${problem}`);
  const [from, to] = [source.image.facts, target.image.facts];
  if (sizeOf(source) !== sizeOf(target)) {
    throw refuse(`the source is ${sizeOf(source)}, and this is ${sizeOf(target)}; blitFrom scales`);
  }
  if (source.range.levelCount !== target.range.levelCount) {
    const counts = `${source.range.levelCount} mip levels, and this has ${target.range.levelCount}`;
    throw refuse(`the source has ${counts}; choose one with part({ mipLevel })`);
  }
  const blockOf = ({ blockSize, blockExtent }: typeof from.format) => `${blockSize} ${Object.values(blockExtent)}`;
  if (blockOf(from.format) !== blockOf(to.format)) {
    throw refuse(`texels of '${from.format.name}' and '${to.format.name}' differ in size; blitFrom converts`);
  }
  if (
    (from.viewType === '3d') !== (to.viewType === '3d') ||
    (`${from.viewType}`[0] === '1') !== (`${to.viewType}`[0] === '1')
  ) {
    throw refuse(`the source is a ${from.viewType} image, and this is a ${to.viewType} one; use blitFrom`);
  }
  const resolves = from.samples !== to.samples;
  if (resolves && to.samples > 1) throw refuse(`the source has ${from.samples} samples, and this has ${to.samples}`);
  if (resolves && (from.format.name !== to.format.name || !to.features.includes('color-attachment'))) {
    throw refuse("samples resolve only into the same colour format; for depth, use an attachment's resolve");
  }
  if (resolves) checkQueueCan(caller, recording.queue, 'resolve samples', 'graphics');
  if (from.samples > 1 && from.aspects[0] !== 'color')
    checkQueueCan(caller, recording.queue, 'copy multisampled depth or stencil', 'graphics');
  borrowPair(recording, source, target);
  const regions = Array.from({ length: source.range.levelCount }, (_, level) => ({
    srcSubresource: layersOf(source, level),
    dstSubresource: layersOf(target, level),
    extent: source.level(level).extent,
  }));
  const command = resolves ? 'resolveImage' : 'copyImage';
  recording.command((cmd) =>
    cmd[command](source.image.handle, SOURCE_LAYOUT, target.image.handle, TARGET_LAYOUT, regions),
  );
}

/** Returns the filter: by default linear, where that scales and the source allows it. */
export function checkBlit(
  caller: string,
  recording: Recording,
  source: Subimage,
  target: Subimage,
  filter?: vk.Filter,
) {
  checkPair(caller, recording, source.level(0), target.level(0));
  const refuse = (problem: string) => new RangeError(`${caller}: ${problem}`);
  const [from, to] = [source.image.facts, target.image.facts];
  if (from.samples > 1) {
    throw refuse("the source is multisampled; resolve it first, with copyFrom or an attachment's resolve");
  }
  if (to.samples > 1) throw refuse('a multisampled image can only be filled by rendering');
  const [volume, flat] = from.viewType === '3d' ? [source, target] : [target, source];
  if (volume.image.facts.viewType === '3d' && flat.range.layer > 0 && !recording.context.features.maintenance8) {
    throw refuse(
      `a 3-D image is blitted only to or from layer 0, not layer ${flat.range.layer}, without the maintenance8 feature`,
    );
  }
  if (!from.features.includes('blit-src')) throw refuse(`this device cannot blit from '${from.format.name}'`);
  if (!to.features.includes('blit-dst')) throw refuse(`this device cannot blit to '${to.format.name}'`);
  if (numberKindOf(from.format) !== numberKindOf(to.format)) {
    throw refuse(`integers go only to their like, not from '${from.format.name}' to '${to.format.name}'; use a shader`);
  }
  const canFilter = from.aspects[0] === 'color' && from.features.includes('sampled-image-filter-linear');
  if (filter === undefined) return canFilter && sizeOf(source) !== sizeOf(target) ? 'linear' : 'nearest';
  checkChoice(`${caller}: filter`, filter, ['nearest', 'linear', 'cubic-ext', 'cubic-img', 0, 1, 1000015000]);
  if (filter !== 'nearest' && filter !== 0 && !canFilter) {
    throw refuse(`filter: this device cannot filter '${from.format.name}'; pass 'nearest'`);
  }
  return filter;
}

export function cornersOf({ width, height, depth = 1 }: { width: number; height: number; depth?: number }) {
  return [
    { x: 0, y: 0, z: 0 },
    { x: width, y: height, z: depth },
  ] as const;
}

/** Of their first levels. A flat target gets the first slice of a 3-D source. */
export function recordBlit(
  recording: Recording,
  source: Subimage,
  target: Subimage,
  filter: vk.Filter,
  guards?: Guards,
): void {
  borrowPair(recording, source.level(0), target.level(0));
  const region = {
    srcSubresource: layersOf(source),
    srcOffsets: cornersOf(target.viewType === '3d' ? source.extent : { ...source.extent, depth: 1 }),
    dstSubresource: layersOf(target),
    dstOffsets: cornersOf(target.extent),
  };
  const [from, to] = [source.image.handle, target.image.handle];
  recording.command((cmd) => cmd.blitImage(from, SOURCE_LAYOUT, to, TARGET_LAYOUT, [region], filter), guards);
}
