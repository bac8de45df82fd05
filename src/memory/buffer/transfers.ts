/** The commands that fill and copy buffers. Each checks all that it can before it records anything. */

import { checkInteger, checkSpan } from '../../checks/index.ts';
import type { BufferSpan, Guards, Recording, TrackedBuffer } from '../../commands/index.ts';
import { defer } from '../../queue/index.ts';
import { type Allocation, HOST_CACHED, type Owner } from '../placement/index.ts';

/** A whole buffer, with what the host needs to reach its memory. */
export interface HostBuffer {
  readonly tracked: TrackedBuffer;
  readonly allocation: Allocation;
  /** Whether a transfer that has not ended uses it. */
  readonly isHeld: boolean;
  keep(): () => void;
}

export function recordUpload(
  owner: Owner,
  caller: string,
  recording: Recording,
  target: BufferSpan,
  bytes: Uint8Array,
  guards?: Guards,
): void {
  const source = owner.staging.upload(caller, recording, bytes);
  recording.transfer(target, true);
  const region = { srcOffset: source.offset, dstOffset: target.offset, size: bytes.length };
  recording.command((cmd) => cmd.copyBuffer(source.buffer, target.tracked.handle, [region]), guards);
}

/** The GPU fills only whole words, so odd bytes at the end are uploaded. */
export function recordFill(
  owner: Owner,
  caller: string,
  recording: Recording,
  target: BufferSpan,
  value: number,
): void {
  const { tracked, offset } = target;
  const word = checkInteger(`${caller}: value`, value, -(2 ** 31), 2 ** 32 - 1) >>> 0;
  if (offset % 4 !== 0) throw new RangeError(`${caller}: the offset ${offset} is not a multiple of 4`);
  const odd = target.size % 4;
  const size = target.size - odd;
  if (odd > 0) {
    const bytes = new Uint8Array(Uint32Array.of(word).buffer, 0, odd);
    recordUpload(owner, caller, recording, { tracked, offset: offset + size, size: odd }, bytes);
  }
  if (size === 0) return;
  recording.transfer({ tracked, offset, size }, true);
  recording.command((cmd) => cmd.fillBuffer(tracked.handle, offset, size, word));
}

export function recordBufferCopy(
  caller: string,
  recording: Recording,
  source: BufferSpan,
  tracked: TrackedBuffer,
  offset: number,
): void {
  const size = checkSpan(caller, tracked.size, offset, source.size);
  if (source.tracked === tracked && source.offset < offset + size && offset < source.offset + size) {
    throw new RangeError(`${caller}: the source overlaps the bytes that it would be copied to`);
  }
  if (size === 0) return;
  recording.transfer(source, false);
  recording.transfer({ tracked, offset, size }, true);
  const region = { srcOffset: source.offset, dstOffset: offset, size };
  recording.command((cmd) => cmd.copyBuffer(source.tracked.handle, tracked.handle, [region]));
}

/** Memory that the host can write and that nothing is using needs no staging. */
export function writeBuffer(
  owner: Owner,
  caller: string,
  whole: HostBuffer,
  offset: number,
  bytes: Uint8Array,
): Promise<void> {
  const { scheduler } = owner.gpu;
  const { allocation, tracked } = whole;
  scheduler.checkUsable();
  if (!allocation.hostVisible || whole.isHeld || !scheduler.isIdle(tracked)) {
    return scheduler.gather((recording) =>
      recordUpload(owner, caller, recording, { tracked, offset, size: bytes.length }, bytes),
    );
  }
  allocation.block.refreshEdges(allocation.offset + offset, bytes.length);
  allocation.block.write(allocation.offset + offset, bytes);
  return scheduler.afterEarlierWork();
}

async function readStaged(
  owner: Owner,
  caller: string,
  whole: HostBuffer,
  offset: number,
  target: Uint8Array,
): Promise<void> {
  const errors: unknown[] = [];
  await owner.gpu.scheduler.gather((recording) => {
    const size = target.length;
    const staged = owner.staging.download(caller, recording, target, (error) => errors.push(error));
    const { tracked } = whole;
    recording.transfer({ tracked, offset, size }, false);
    const region = { srcOffset: offset, dstOffset: staged.offset, size };
    recording.command((cmd) => cmd.copyBuffer(tracked.handle, staged.buffer, [region]));
  });
  if (errors.length > 0) throw errors[0];
}

/** Memory that the host reads quickly is read in place, once the work that is submitted has ended. */
export function readBuffer(
  owner: Owner,
  caller: string,
  whole: HostBuffer,
  offset: number,
  target: Uint8Array,
): Promise<void> {
  const { scheduler } = owner.gpu;
  const { block, offset: start } = whole.allocation;
  scheduler.checkUsable();
  if (!(block.type.mask & HOST_CACHED) || !scheduler.canReadLate)
    return readStaged(owner, caller, whole, offset, target);
  if (!scheduler.isBusy) {
    block.readInto(target, start + offset);
    return scheduler.afterEarlierWork();
  }
  const { promise, settle } = defer();
  const letGo = whole.keep();
  scheduler.readLate({
    finish(failure) {
      try {
        if (failure === undefined) block.readInto(target, start + offset);
        settle(failure);
      } catch (error) {
        settle(error);
      }
      letGo();
    },
    stage() {
      readStaged(owner, caller, whole, offset, target).then(settle, settle);
      letGo();
    },
  });
  return promise;
}
