import type { Block, Placement } from '../placement/index.ts';

/** The blocks that an allocator holds, and the allocations made in them. */
export interface MemoryUsage {
  /** Device allocations, dedicated ones included. */
  readonly blockCount: number;
  readonly dedicatedCount: number;
  /** Bytes taken from the driver. */
  readonly blockBytes: number;
  readonly allocationCount: number;
  /** Bytes that allocations asked for. The rest of `blockBytes` is free or padding. */
  readonly allocationBytes: number;
}

/** The totals, and the same by heap index and by memory type index. */
export interface MemoryStatistics extends MemoryUsage {
  readonly heaps: readonly MemoryUsage[];
  readonly types: readonly MemoryUsage[];
}

function usageOf(blocks: readonly Block[]): MemoryUsage {
  const sum = (measure: (block: Block) => number) => blocks.reduce((total, block) => total + measure(block), 0);
  return {
    blockCount: blocks.length,
    dedicatedCount: sum((block) => (block.dedicated ? 1 : 0)),
    blockBytes: sum((block) => block.size),
    allocationCount: sum((block) => block.allocations),
    allocationBytes: sum((block) => block.usedBytes),
  };
}

export function gatherStatistics({ heaps, types }: Placement, heapCount: number): MemoryStatistics {
  const blocks = [...heaps.blocks];
  return {
    ...usageOf(blocks),
    heaps: Array.from({ length: heapCount }, (_, heap) => usageOf(blocks.filter(({ type }) => type.heap === heap))),
    types: types.all.map((type) => usageOf(blocks.filter((block) => block.type === type))),
  };
}
