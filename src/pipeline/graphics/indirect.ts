import { checkKind, isSizeOrAbsent, requireFeature } from '../../checks/index.ts';
import type { Recording } from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import { INDIRECT } from '../../sync/index.ts';
import { readIndirect } from '../dispatch.ts';
import { BufferRange } from '../resources.ts';
import type { IndirectOptions } from './draw-options.ts';

/** `available` is -1 if no buffer says how many there are, and `count` undefined for all from `first` on. */
export function checkFits(
  caller: string,
  what: string,
  first: number,
  count: number | undefined,
  available: number,
): number {
  if (available < 0) {
    if (count !== undefined) return count;
    throw new TypeError(`${caller}: no buffer says how many ${what} there are; give count`);
  }
  const taken = count ?? available - first;
  if (taken >= 0 && first + taken <= available) return taken;
  throw new RangeError(
    `${caller}: that takes ${first + Math.max(taken, 0)} ${what}, and the buffer holds ${available}`,
  );
}

export function checkDirect(caller: string, { drawCount, stride }: IndirectOptions): void {
  if (drawCount !== undefined || stride !== undefined)
    throw new TypeError(`${caller}: drawCount and stride go with indirect`);
}

/** The commands of an indirect draw. It is filled again for each. */
export class IndirectCommands {
  readonly commands = new BufferRange();
  readonly counter = new BufferRange();
  hasCounter = false;
  /** With a counter, the most. */
  count = 0;
  stride = 0;
  readonly #caller: string;
  readonly #paths: readonly [string, string];

  constructor(caller: string) {
    this.#caller = caller;
    this.#paths = [`${caller}: indirect`, `${caller}: drawCount`];
  }

  read(gpu: Context, options: IndirectOptions & { indirect?: unknown }, commandSize: number): this {
    const caller = this.#caller;
    const { drawCount, stride = commandSize } = options;
    if (!Number.isSafeInteger(stride) || stride < commandSize || stride % 4 !== 0) {
      checkKind(`${caller}: stride`, stride, 'count');
      throw new RangeError(`${caller}: stride: expected a multiple of 4 from ${commandSize} up, got ${stride}`);
    }
    readIndirect(this.commands, this.#paths[0], gpu, options.indirect, commandSize, true);
    const { size } = this.commands;
    const fit = size === Infinity ? -1 : Math.floor((size - commandSize) / stride) + 1;
    this.stride = stride;
    this.hasCounter = typeof drawCount === 'object';
    if (typeof drawCount === 'object') {
      if (!gpu.features.drawIndirectCount && !gpu.extensions.has('VK_KHR_draw_indirect_count'))
        requireFeature(`${caller}: drawCount in a buffer`, gpu, 'drawIndirectCount');
      if (fit < 0) throw new TypeError(`${caller}: indirect: with drawCount in a buffer, pass { buffer, size }`);
      readIndirect(this.counter, this.#paths[1], gpu, drawCount, 4);
      this.count = fit;
      return this;
    }
    if (!isSizeOrAbsent(drawCount)) checkKind(this.#paths[1], drawCount, 'size');
    this.count = checkFits(caller, 'commands', 0, drawCount ?? (fit < 0 ? 1 : fit), fit);
    if (this.count > 1 && !gpu.features.multiDrawIndirect) {
      requireFeature(`${caller}: drawing ${this.count} indirect commands`, gpu, 'multiDrawIndirect');
    }
    return this;
  }

  note(recording: Recording): void {
    const { commands, counter } = this;
    recording.noteRead(commands.resource, commands.start, commands.end, INDIRECT);
    if (this.hasCounter) recording.noteRead(counter.resource, counter.start, counter.end, INDIRECT);
  }
}
