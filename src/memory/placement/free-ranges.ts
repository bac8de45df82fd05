import { alignUp } from '../../checks/index.ts';

/** Each power of two of sizes is cut into 2^5 bins, so sizes in one bin differ by 3% at most. */
const BIN_BITS = 5;
const BINS_PER_LEVEL = 1 << BIN_BITS;
const LEVELS = 33 - BIN_BITS;
/** How many ranges that may be too small are tried before one that is certainly large enough. */
const PROBES = 4;

/** Bins are found by 32-bit arithmetic, on a size plus an alignment of up to 2^30. */
export const LARGEST_BLOCK = 2 ** 31;

/** A stretch of a block, used or free. */
export class Range<Block> {
  readonly block: Block;
  offset: number;
  size: number;
  free = false;
  /** Neighbours by address. */
  before: Range<Block> | undefined = undefined;
  after: Range<Block> | undefined = undefined;
  /** Neighbours in the bin, while it is free. */
  previous: Range<Block> | undefined = undefined;
  next: Range<Block> | undefined = undefined;

  constructor(block: Block, offset: number, size: number) {
    this.block = block;
    this.offset = offset;
    this.size = size;
  }
}

function binOf(size: number): number {
  if (size < BINS_PER_LEVEL) return size;
  const shift = 31 - Math.clz32(size) - BIN_BITS;
  return (shift << BIN_BITS) + (size >>> shift);
}

function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

function fits(range: Range<unknown>, size: number, alignment: number): boolean {
  return alignUp(range.offset, alignment) + size <= range.offset + range.size;
}

/**
 * Two-level segregated fit (TLSF). The free ranges of all blocks share one set of bins, so that taking and
 * releasing cost the same however many blocks and ranges there are.
 */
export class FreeRanges<Block> {
  readonly #heads: (Range<Block> | undefined)[] = new Array(LEVELS * BINS_PER_LEVEL).fill(undefined);
  readonly #binMasks = new Int32Array(LEVELS);
  #levelMask = 0;

  addBlock(block: Block, size: number): Range<Block> {
    const range = new Range(block, 0, size);
    this.#insert(range);
    return range;
  }

  /** Forgets a block, given the one free range that covers it. */
  removeBlock(range: Range<Block>): void {
    this.#remove(range);
  }

  /** A free range that can hold the request, in constant time. It may overlook one that barely fits. */
  find(size: number, alignment: number): Range<Block> | undefined {
    return this.#scan(size, alignment, PROBES) ?? this.#firstFrom(binOf(size + alignment - 1) + 1);
  }

  /** Overlooks nothing, in linear time: for when the alternative is to fail. */
  findThoroughly(size: number, alignment: number): Range<Block> | undefined {
    return this.#scan(size, alignment, Infinity);
  }

  /** Makes `range` the used range, and leaves what was on either side of it free. */
  take(range: Range<Block>, size: number, alignment: number): Range<Block> {
    this.#remove(range);
    const start = alignUp(range.offset, alignment);
    const end = range.offset + range.size;
    if (start > range.offset) this.#insertBetween(range.before, range, range.block, range.offset, start);
    if (start + size < end) this.#insertBetween(range, range.after, range.block, start + size, end);
    range.offset = start;
    range.size = size;
    return range;
  }

  /** Frees a used range, which grows to cover its free neighbours. Returns whether its block is now empty. */
  release(range: Range<Block>): boolean {
    const { before, after } = range;
    if (before?.free) {
      this.#remove(before);
      range.offset = before.offset;
      range.size += before.size;
      range.before = before.before;
      if (range.before) range.before.after = range;
    }
    if (after?.free) {
      this.#remove(after);
      range.size += after.size;
      range.after = after.after;
      if (range.after) range.after.before = range;
    }
    this.#insert(range);
    return !range.before && !range.after;
  }

  #scan(size: number, alignment: number, probes: number): Range<Block> | undefined {
    let range = this.#firstFrom(binOf(size));
    for (let tried = 0; range && tried < probes; tried++) {
      if (fits(range, size, alignment)) return range;
      range = range.next ?? this.#firstFrom(binOf(range.size) + 1);
    }
    return undefined;
  }

  #firstFrom(bin: number): Range<Block> | undefined {
    let level = bin >> BIN_BITS;
    let bins = this.#binMasks[level] & (-1 << (bin % BINS_PER_LEVEL));
    if (bins === 0) {
      const levels = this.#levelMask & (-2 << level);
      if (levels === 0) return undefined;
      level = lowestBit(levels);
      bins = this.#binMasks[level];
    }
    return this.#heads[(level << BIN_BITS) + lowestBit(bins)];
  }

  #insertBetween(
    before: Range<Block> | undefined,
    after: Range<Block> | undefined,
    block: Block,
    start: number,
    end: number,
  ): void {
    const range = new Range(block, start, end - start);
    range.before = before;
    range.after = after;
    if (before) before.after = range;
    if (after) after.before = range;
    this.#insert(range);
  }

  #insert(range: Range<Block>): void {
    const bin = binOf(range.size);
    range.free = true;
    range.previous = undefined;
    range.next = this.#heads[bin];
    if (range.next) range.next.previous = range;
    this.#heads[bin] = range;
    this.#binMasks[bin >> BIN_BITS] |= 1 << (bin % BINS_PER_LEVEL);
    this.#levelMask |= 1 << (bin >> BIN_BITS);
  }

  #remove(range: Range<Block>): void {
    const { previous, next } = range;
    range.free = false;
    range.previous = range.next = undefined;
    if (next) next.previous = previous;
    if (previous) {
      previous.next = next;
      return;
    }
    const bin = binOf(range.size);
    this.#heads[bin] = next;
    if (next) return;
    const level = bin >> BIN_BITS;
    this.#binMasks[level] &= ~(1 << (bin % BINS_PER_LEVEL));
    if (this.#binMasks[level] === 0) this.#levelMask &= ~(1 << level);
  }
}
