import { checkInteger } from '../checks/index.ts';
import * as vk from '../index.ts';
import type { ImageShape } from './image-shape.ts';

/** Some mip levels of some layers. By default, all from the first that is named. */
export interface ImageRange {
  mipLevel?: number;
  levelCount?: number;
  layer?: number;
  layerCount?: number;
}

export const RANGE_OPTIONS = ['mipLevel', 'levelCount', 'layer', 'layerCount'] satisfies (keyof ImageRange)[];

export function checkRange(caller: string, { mipLevels, layers }: ImageShape, range: ImageRange): Required<ImageRange> {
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

export function subresources(aspectMask: vk.ImageAspectFlags, range: Required<ImageRange>): vk.ImageSubresourceRange {
  const { mipLevel, levelCount, layer, layerCount } = range;
  return { aspectMask, baseMipLevel: mipLevel, levelCount, baseArrayLayer: layer, layerCount };
}

/** For a barrier that transfers no ownership. */
export const SAME_QUEUE = {
  srcQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
  dstQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
};

interface Use {
  readonly stage: vk.PipelineStageFlagBits;
  readonly reads: readonly vk.AccessFlagBits[];
  readonly writes: readonly vk.AccessFlagBits[];
}

/** Which stages exist depends on the queue and the features, so any layout but a transfer's names them all. */
const ANY_USE: Use = { stage: 'all-commands', reads: ['memory-read'], writes: ['memory-write'] };
const USES: Partial<Record<vk.ImageLayout, Use>> = {
  'transfer-src-optimal': { stage: 'transfer', reads: ['transfer-read'], writes: [] },
  'transfer-dst-optimal': { stage: 'transfer', reads: [], writes: ['transfer-write'] },
  'shader-read-only-optimal': { ...ANY_USE, writes: [] },
};

/** The layout that each mip level of each layer is in, after the commands recorded so far. */
export class ImageLayouts {
  /** By level, then layer. Replaced and never changed, so that holding it is a snapshot. */
  current: readonly vk.ImageLayout[];
  readonly #image: vk.Image;
  readonly #shape: ImageShape;

  constructor(image: vk.Image, shape: ImageShape) {
    this.#image = image;
    this.#shape = shape;
    this.current = new Array(shape.mipLevels * shape.layers).fill('undefined');
  }

  indices({ mipLevel, levelCount, layer, layerCount }: Required<ImageRange>): number[] {
    const { layers } = this.#shape;
    return Array.from(
      { length: levelCount * layerCount },
      (_, n) => (mipLevel + Math.floor(n / layerCount)) * layers + layer + (n % layerCount),
    );
  }

  assume(range: Required<ImageRange>, target: (index: number) => vk.ImageLayout): void {
    const layouts = [...this.current];
    for (const index of this.indices(range)) layouts[index] = target(index);
    this.current = layouts;
  }

  /** Records one barrier command that takes each subresource in the range to its target. */
  move(
    cmd: vk.CommandBuffer,
    range: Required<ImageRange>,
    target: (index: number) => vk.ImageLayout,
    discard = false,
  ): void {
    const before = new Set<vk.PipelineStageFlagBits>();
    const after = new Set<vk.PipelineStageFlagBits>();
    const barriers = this.#runs(range, target).map(({ from, to, part }): vk.ImageMemoryBarrier => {
      const [source, destination] = [USES[from] ?? ANY_USE, USES[to] ?? ANY_USE];
      before.add(source.stage);
      after.add(destination.stage);
      return {
        srcAccessMask: source.writes,
        dstAccessMask: [...destination.reads, ...destination.writes],
        oldLayout: discard ? 'undefined' : from,
        newLayout: to,
        ...SAME_QUEUE,
        image: this.#image,
        subresourceRange: subresources(this.#shape.aspects, part),
      };
    });
    cmd.pipelineBarrier([...before], [...after], 0, [], [], barriers);
    this.assume(range, target);
  }

  /** Cuts a range into parts that each make one change of layout: the whole range if it can, else runs of layers. */
  #runs(range: Required<ImageRange>, target: (index: number) => vk.ImageLayout): Run[] {
    const { layers } = this.#shape;
    const runs: Run[] = [];
    for (const index of this.indices(range)) {
      const [from, to, mipLevel] = [this.current[index], target(index), Math.floor(index / layers)];
      const last = runs.at(-1);
      if (last?.from === from && last.to === to && last.part.mipLevel === mipLevel) last.part.layerCount++;
      else runs.push({ from, to, part: { mipLevel, levelCount: 1, layer: index % layers, layerCount: 1 } });
    }
    const [{ from, to }] = runs;
    return runs.every((run) => run.from === from && run.to === to) ? [{ from, to, part: range }] : runs;
  }
}

interface Run {
  readonly from: vk.ImageLayout;
  readonly to: vk.ImageLayout;
  readonly part: Required<ImageRange>;
}
