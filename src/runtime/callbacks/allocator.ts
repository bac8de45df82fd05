import type { AllocationCallbacks } from '../../generated/types/index.ts';
import { getBackend } from '../backends/backend.ts';
import { encodeFlat } from '../encoding/struct-codec.ts';
import { structs } from '../encoding/struct-tables.ts';
import type { Key } from '../faults.ts';
import { currentCall } from '../stream/call.ts';
import { Memory } from '../stream/memory.ts';
import { allocate, flush, stream } from '../stream/stream.ts';

/** Six pointers. */
const CALLBACKS_SIZE = 48;

function putAllocationCallbacks(at: number, value: unknown, key: Key): void {
  structs.find('AllocationCallbacks')?.write?.(at, value, key);
}

/** Writes a command's allocation callbacks, and keeps them for when what it creates is destroyed. */
export function putAllocator(at: number, value: unknown, key: Key): void {
  const block = allocate(at, CALLBACKS_SIZE);
  putAllocationCallbacks(block, value, key);
  currentCall().allocator = stream.memory.fixedBytes(block, CALLBACKS_SIZE);
}

export function allocatorBytes(value: unknown, command: string): Uint8Array {
  return encodeFlat(command, CALLBACKS_SIZE, (at) => putAllocationCallbacks(at, value, 'allocator'));
}

/** The host memory that the driver has taken through a `CountingAllocator`. */
export interface HostMemoryStatistics {
  /** Bytes in use now. */
  bytes: number;
  /** The most that were in use at once. */
  peakBytes: number;
  /** Allocations not yet freed. */
  allocations: number;
  /** Allocations ever made. */
  totalAllocations: number;
}

/** Allocation callbacks that count what the driver takes. They are C functions, so any thread can call them. */
export class CountingAllocator implements AllocationCallbacks {
  readonly userData: bigint;
  readonly allocation: bigint;
  readonly reallocation: bigint;
  readonly free: bigint;

  constructor() {
    [this.userData, this.allocation, this.reallocation, this.free] = getBackend().countingAllocator();
  }

  /** The counts at this moment. */
  statistics(): HostMemoryStatistics {
    flush();
    const counters = Memory.copyOf(this.userData, 32);
    return {
      bytes: counters.size(0),
      peakBytes: counters.size(8),
      allocations: counters.size(16),
      totalAllocations: counters.size(24),
    };
  }
}
