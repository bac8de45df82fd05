import { checkInteger, checkOptionNames, describe } from '../../checks/index.ts';
import { type Extent, type ImageFacts, levelExtent, type Subimage } from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import { type FormatAspect, imageByteSize } from '../../registry/index.ts';

/** Some mip levels of some layers. By default, all from the first that is named. */
export interface ImageRange {
  mipLevel?: number;
  levelCount?: number;
  layer?: number;
  layerCount?: number;
}

export const RANGE_OPTIONS = ['mipLevel', 'levelCount', 'layer', 'layerCount'] satisfies (keyof ImageRange)[];

export function checkRange(
  caller: string,
  { mipLevels, layers }: Pick<ImageFacts, 'mipLevels' | 'layers'>,
  range: ImageRange,
): Required<ImageRange> {
  const mipLevel = checkInteger(`${caller}: mipLevel`, range.mipLevel ?? 0, 0, mipLevels - 1);
  const layer = checkInteger(`${caller}: layer`, range.layer ?? 0, 0, layers - 1);
  return {
    mipLevel,
    levelCount: checkInteger(
      `${caller}: levelCount`,
      range.levelCount ?? mipLevels - mipLevel,
      1,
      mipLevels - mipLevel,
    ),
    layer,
    layerCount: checkInteger(`${caller}: layerCount`, range.layerCount ?? layers - layer, 1, layers - layer),
  };
}

/** A box of texels in some layers of one mip level. By default, all of level 0 in all layers. */
export interface ImageRegion {
  mipLevel?: number;
  layer?: number;
  layerCount?: number;
  x?: number;
  y?: number;
  z?: number;
  width?: number;
  height?: number;
  depth?: number;
  /** Needed if the format has several: depth and stencil, or planes. */
  aspect?: FormatAspect;
}

const REGION_OPTIONS = new Set<keyof ImageRegion>([
  'mipLevel',
  'layer',
  'layerCount',
  'x',
  'y',
  'z',
  'width',
  'height',
  'depth',
  'aspect',
]);
const AXES = [
  ['x', 'width'],
  ['y', 'height'],
  ['z', 'depth'],
] as const;

/** A checked region, as a copy to or from tightly packed bytes. */
export interface Copy {
  readonly range: Required<ImageRange>;
  readonly imageSubresource: vk.ImageSubresourceLayers;
  readonly imageOffset: vk.Offset3D;
  readonly imageExtent: Extent;
  readonly byteLength: number;
}

export function planCopy(caller: string, shape: ImageFacts, region: ImageRegion): Copy {
  checkOptionNames(caller, region, REGION_OPTIONS);
  const { name, aspects, planes, blockExtent } = shape.format;
  const aspect = region.aspect ?? (aspects.length === 1 ? aspects[0] : undefined);
  if (aspect === undefined || !aspects.includes(aspect)) {
    throw new RangeError(
      `${caller}: aspect: expected '${aspects.join("' or '")}' for '${name}', got ${describe(aspect)}`,
    );
  }
  const range = checkRange(caller, shape, { ...region, levelCount: 1 });
  const whole = { ...levelExtent(shape.extent, range.mipLevel) };
  const plane = planes.at(aspects.indexOf(aspect));
  if (plane) {
    whole.width = Math.ceil(whole.width / plane.widthDivisor);
    whole.height = Math.ceil(whole.height / plane.heightDivisor);
  }
  const imageOffset = { x: 0, y: 0, z: 0 };
  const imageExtent = { ...whole };
  for (const [axis, side] of AXES) {
    const start = checkInteger(`${caller}: ${axis}`, region[axis] ?? 0, 0, whole[side] - 1);
    const length = checkInteger(`${caller}: ${side}`, region[side] ?? whole[side] - start, 1, whole[side] - start);
    const block = blockExtent[side];
    if (start % block !== 0 || (length % block !== 0 && start + length < whole[side])) {
      throw new RangeError(
        `${caller}: ${axis} and ${side} must be multiples of ${block}, the block ${side} of '${name}'`,
      );
    }
    imageOffset[axis] = start;
    imageExtent[side] = length;
  }
  const layerBytes = plane ? imageByteSize(plane.format, imageExtent) : imageByteSize(name, imageExtent, aspect);
  return {
    range,
    imageSubresource: {
      aspectMask: aspect,
      mipLevel: range.mipLevel,
      baseArrayLayer: range.layer,
      layerCount: range.layerCount,
    },
    imageOffset,
    imageExtent,
    byteLength: layerBytes * range.layerCount,
  };
}

export function checkCopySize(path: string, { format }: ImageFacts, copy: Copy, bytes: Uint8Array): void {
  if (bytes.length === copy.byteLength) return;
  const { width, height, depth } = copy.imageExtent;
  const { layerCount } = copy.range;
  const box = `${width} x ${height}${depth > 1 ? ` x ${depth}` : ''}${layerCount > 1 ? ` in ${layerCount} layers` : ''}`;
  throw new RangeError(`${path}: ${box} of '${format.name}' takes ${copy.byteLength} bytes, got ${bytes.length}`);
}

/** A region that counts from the first level and layer of a part, as one of the whole image. */
export function regionOfPart(caller: string, { range, aspects }: Subimage, region: ImageRegion): ImageRegion {
  checkOptionNames(caller, region, REGION_OPTIONS);
  const own = checkRange(
    caller,
    { mipLevels: range.levelCount, layers: range.layerCount },
    { ...region, levelCount: 1 },
  );
  const aspect = region.aspect ?? (aspects?.length === 1 ? (aspects[0] as FormatAspect) : undefined);
  return {
    ...region,
    mipLevel: range.mipLevel + own.mipLevel,
    layer: range.layer + own.layer,
    layerCount: own.layerCount,
    aspect,
  };
}
