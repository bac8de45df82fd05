import { alignUp } from '../../checks/index.ts';
import type { Block } from './block.ts';
import { FreeRanges, type Range } from './free-ranges.ts';
import type { Heaps } from './heaps.ts';
import type { MemoryType } from './memory-types.ts';

const MIB = 1 << 20;
/** A new block adds this share to the pool, which bounds what lies unused at its end. */
const GROWTH = 1 / 12;
const FIRST_BLOCK = 8 * MIB;
/** How often a block that the driver refuses is halved before asking for just what is needed. */
const HALVINGS = 3;

/** The shared blocks of one memory type. */
export class Pool {
  readonly ranges = new FreeRanges<Block>();
  readonly largestBlock: number;
  readonly #heaps: Heaps;
  readonly #type: MemoryType;
  #bytes = 0;
  /** One empty block is kept, so that allocating and freeing in a loop does not reach the driver. */
  #spare: Range<Block> | undefined;

  constructor(heaps: Heaps, type: MemoryType, blockSize: number | undefined) {
    this.#heaps = heaps;
    this.#type = type;
    this.largestBlock = blockSize ?? Math.min(256 * MIB, alignUp(heaps.sizeOf(type.heap) / 8, 256));
  }

  /** Adds a block of at least `size` and at most `room` bytes, and gives its range. */
  grow(size: number, room: number): Range<Block> | undefined {
    const wanted = Math.max(FIRST_BLOCK, alignUp(this.#bytes * GROWTH, MIB), 2 * size);
    let blockSize = Math.max(size, Math.min(wanted, this.largestBlock, room));
    for (let attempt = 0; ; attempt++) {
      const block = this.#heaps.allocate(this.#type, blockSize);
      if (block) {
        this.#bytes += blockSize;
        return this.ranges.addBlock(block, blockSize);
      }
      if (blockSize === size) return undefined;
      blockSize = attempt < HALVINGS ? Math.max(size, Math.floor(blockSize / 2)) : size;
    }
  }

  take(range: Range<Block>, size: number, alignment: number): Range<Block> {
    if (range === this.#spare) this.#spare = undefined;
    return this.ranges.take(range, size, alignment);
  }

  release(range: Range<Block>): void {
    if (!this.ranges.release(range)) return;
    this.trim();
    this.#spare = range;
  }

  /** Frees the empty block, and returns its size. */
  trim(): number {
    const spare = this.#spare;
    if (!spare) return 0;
    this.#spare = undefined;
    this.#bytes -= spare.size;
    this.ranges.removeBlock(spare);
    this.#heaps.free(spare.block);
    return spare.size;
  }
}
