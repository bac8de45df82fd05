import * as kinds from '../../generated/kinds.ts';
import type { Device, DeviceMemory } from '../../generated/types/index.ts';
import { getBackend } from '../backends/backend.ts';
import { bytesOf } from '../encoding/put-data.ts';
import { integerIn, putU64 } from '../encoding/put-scalars.ts';
import { check } from '../errors.ts';
import { checking, invalid, wrongSize } from '../faults.ts';
import { type HandleState, STATE } from '../handle-state.ts';
import { currentCall } from '../stream/call.ts';
import { allocate, stream } from '../stream/stream.ts';
import type { Bytes } from '../types.ts';
import { callUnchecked, putState, tracked } from './dispatch.ts';
import { DestroyableHandle } from './handle.ts';
import { whilePinned } from './pins.ts';
import { checkAlive } from './put-handles.ts';

/** A range of device memory that is mapped, or is about to be. */
export interface Mapping {
  readonly memory: HandleState;
  readonly offset: number;
  readonly size: number;
  buffer?: ArrayBuffer;
}

/** Allocations that detach their mapping when they die. */
const watched = new WeakSet<HandleState>();

function checkRange(offset: number, size: number, start: number, end: number, what: string): void {
  if (offset >= start && offset + size <= end) return;
  throw wrongSize('size', `${size} bytes at offset ${offset} are outside ${what}, which is from ${start} to ${end}`);
}

function checkWithinAllocation(memory: HandleState, offset: number, size: number): void {
  if (memory.detail >= 0) checkRange(offset, size, 0, memory.detail, 'the allocation');
}

/** Checks what the open call asks to map: an ArrayBuffer that reached past the allocation could crash the process. */
export function rangeToMap(offset: number, requested: number): Mapping {
  const memory = tracked(kinds.DeviceMemory) as HandleState;
  if (memory.extras?.mapping) throw invalid('memory', `this ${memory.label} is already mapped`);
  if (requested === Infinity && memory.detail < 0) throw wrongSize('size', 'the size of imported memory must be given');
  const size = requested === Infinity ? Math.max(0, memory.detail - offset) : requested;
  checkWithinAllocation(memory, offset, size);
  if (size === 0) throw wrongSize('size', 'a mapping cannot be empty');
  return { memory, offset, size };
}

function detach(memory: HandleState): void {
  const extras = memory.needExtras();
  if (extras.mapping?.buffer) getBackend().detach(extras.mapping.buffer);
  extras.mapping = undefined;
}

function unmapInVulkan(memory: HandleState): void {
  callUnchecked(memory.dispatch.owner as HandleState, 'vkUnmapMemory', 2, (at) => putState(at, memory));
}

/** The ArrayBuffer for what the open call has mapped. */
export function mapped(mapping: Mapping, address: bigint): ArrayBuffer {
  const { memory, size } = mapping;
  currentCall().undo.push(() => {
    detach(memory);
    if (memory.isAlive) unmapInVulkan(memory);
  });
  checkAlive(memory, 'memory');
  if (address === 0n) throw new Error('mapMemory: the driver reported success, but gave no address');
  mapping.buffer = getBackend().wrap(address, size);
  if (!mapping.buffer) {
    const message =
      'mapMemory: this JavaScript engine allows no ArrayBuffer over native memory, as in Electron; ' +
      'copy with memory.write(offset, data) and memory.read(offset, size) instead';
    throw Object.assign(new Error(message), { code: 'ERR_NO_EXTERNAL_BUFFERS' });
  }
  const extras = memory.needExtras();
  extras.mapping = mapping;
  if (!watched.has(memory)) extras.afterKill.push(() => detach(memory));
  watched.add(memory);
  return mapping.buffer;
}

/** Checks the memory that the open call is about to unmap. */
export function checkMapped(): void {
  const memory = tracked(kinds.DeviceMemory) as HandleState;
  // Memory from elsewhere may have been mapped there.
  if (!memory.extras?.mapping && memory.ownership === 'owned')
    throw invalid('memory', `this ${memory.label} is not mapped`);
}

export function unmapped(): void {
  detach(tracked(kinds.DeviceMemory) as HandleState);
}

/** Maps a whole allocation without making an ArrayBuffer, for as long as `use` takes. */
function withAddress(memory: HandleState, use: (address: bigint) => void): void {
  let address = 0n;
  const result = callUnchecked(memory.dispatch.owner as HandleState, 'vkMapMemory', 6, (at) => {
    putState(at, memory);
    putU64(at + 16, Infinity, 'size');
    const output = allocate(at + 32, 8);
    currentCall().afterRun.push(() => {
      address = stream.memory.u64(output);
    });
  });
  check(result, 'vkMapMemory');
  try {
    use(address);
  } finally {
    unmapInVulkan(memory);
  }
}

/** Copies between an allocation and `bytes`. The whole allocation is flushed, so no alignment has to be known. */
function copy(object: DeviceMemory, method: 'read' | 'write', offset: number, bytes: Uint8Array): void {
  const memory = object[STATE];
  checking(method, () => {
    checkAlive(memory, '');
    if (memory.extras?.mapping) throw invalid('', `this ${memory.label} is mapped; use its ArrayBuffer, or unmap it`);
    if (memory.detail < 0) throw invalid('', 'the size of imported memory is not known; map it instead');
    checkWithinAllocation(memory, integerIn(offset, 0, Number.MAX_SAFE_INTEGER, 'offset'), bytes.length);
  });
  if (bytes.length === 0) return;
  const device = (memory.dispatch.owner as HandleState).object as Device;
  const everything = [{ memory: object, size: Infinity }];
  const transfer = (address: bigint): void => {
    device.invalidateMappedMemoryRanges(everything);
    getBackend()[method](address + BigInt(offset), bytes);
    if (method === 'write') device.flushMappedMemoryRanges(everything);
  };
  whilePinned(memory, () => withAddress(memory, transfer));
}

/** What `DeviceMemory` adds to a handle: copies, for engines such as Electron's in which `mapMemory` cannot work. */
export abstract class MemoryHandle extends DestroyableHandle {
  /** Copies `data` into host-visible memory that is not mapped, and makes it visible to the device. */
  write(this: DeviceMemory, offset: number, data: Bytes): void {
    const bytes = checking('write', () => bytesOf(data, 'data'));
    copy(this, 'write', offset, bytes);
  }

  /** Copies `size` bytes out of host-visible memory that is not mapped. */
  read(this: DeviceMemory, offset: number, size: number): Uint8Array {
    const bytes = new Uint8Array(checking('read', () => integerIn(size, 0, Math.max(0, this[STATE].detail), 'size')));
    copy(this, 'read', offset, bytes);
    return bytes;
  }
}
