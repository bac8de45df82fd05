/** The commands that fill and copy buffers. Each checks all that it can before it records anything. */

import { checkInteger, checkSpan, nameOf } from '../../checks/index.ts';
import type { Recording } from '../../commands/recording.ts';
import { defer } from '../../queue/transfers.ts';
import { TRANSFER } from '../../sync/stages.ts';
import { HOST_CACHED } from '../placement/memory-types.ts';
import type { Owner } from '../placement/resource.ts';
import type { GpuBuffer } from './buffer.ts';

/** Some bytes of one of an allocator's buffers. A `GpuBuffer` and a slice both are. */
export interface Span {
  readonly whole: GpuBuffer;
  readonly offset: number;
  readonly size: number;
}

export function spanOf(path: string, recording: Recording, value: unknown): Span {
  const whole = (value as Partial<Span> | undefined)?.whole;
  if (!whole?.marks) throw new TypeError(`${path}: expected a buffer, a slice or an image, got ${nameOf(value)}`);
  whole.checkAlive(path);
  if (whole.device !== recording.work.device) throw new TypeError(`${path}: it belongs to another device`);
  return value as Span;
}

/** Says that the next command copies to or from it. */
export function transfer(recording: Recording, { whole, offset, size }: Span, writing: boolean): void {
  whole.hold(recording);
  recording.sync.use(whole.marks, TRANSFER, writing, offset, offset + size);
}

export function recordUpload(
  owner: Owner,
  caller: string,
  recording: Recording,
  target: Span,
  bytes: Uint8Array,
  guarded = false,
): void {
  const source = owner.staging.upload(caller, recording, bytes);
  recording.open();
  transfer(recording, target, true);
  recording.sync.flush(guarded);
  const region = { srcOffset: source.offset, dstOffset: target.offset, size: bytes.length };
  recording.cmd.copyBuffer(source.buffer, target.whole.buffer, [region]);
  if (guarded) recording.promiseBarrier();
  recording.close();
}

/** The GPU fills only whole words, so odd bytes at the end are uploaded. */
export function recordFill(owner: Owner, caller: string, recording: Recording, target: Span, value: number): void {
  const { whole, offset } = target;
  const word = checkInteger(`${caller}: value`, value, -(2 ** 31), 2 ** 32 - 1) >>> 0;
  if (offset % 4 !== 0) throw new RangeError(`${caller}: the offset ${offset} is not a multiple of 4`);
  const odd = target.size % 4;
  const size = target.size - odd;
  if (odd > 0) {
    const bytes = new Uint8Array(Uint32Array.of(word).buffer, 0, odd);
    recordUpload(owner, caller, recording, { whole, offset: offset + size, size: odd }, bytes);
  }
  if (size === 0) return;
  recording.open();
  transfer(recording, { whole, offset, size }, true);
  recording.sync.flush();
  recording.cmd.fillBuffer(whole.buffer, offset, size, word);
  recording.close();
}

export function recordBufferCopy(
  caller: string,
  recording: Recording,
  source: Span,
  whole: GpuBuffer,
  offset: number,
): void {
  const size = checkSpan(caller, whole.size, offset, source.size);
  if (source.whole === whole && source.offset < offset + size && offset < source.offset + size) {
    throw new RangeError(`${caller}: the source overlaps the bytes that it would be copied to`);
  }
  if (size === 0) return;
  recording.open();
  transfer(recording, source, false);
  transfer(recording, { whole, offset, size }, true);
  recording.sync.flush();
  recording.cmd.copyBuffer(source.whole.buffer, whole.buffer, [{ srcOffset: source.offset, dstOffset: offset, size }]);
  recording.close();
}

/** Memory that the host can write and that nothing is using needs no staging. */
export function writeBuffer(
  owner: Owner,
  caller: string,
  whole: GpuBuffer,
  offset: number,
  bytes: Uint8Array,
): Promise<void> {
  const { work } = owner.gpu;
  const { allocation } = whole;
  work.checkUsable();
  if (!allocation.hostVisible || whole.isHeld || !work.isIdle(whole.marks)) {
    return work.gather((recording) =>
      recordUpload(owner, caller, recording, { whole, offset, size: bytes.length }, bytes),
    );
  }
  allocation.block.write(allocation.offset + offset, bytes);
  return work.afterEarlierWork();
}

async function readStaged(
  owner: Owner,
  caller: string,
  whole: GpuBuffer,
  offset: number,
  target: Uint8Array,
): Promise<void> {
  const errors: unknown[] = [];
  await owner.gpu.work.gather((recording) => {
    const size = target.length;
    const staged = owner.staging.download(caller, recording, target, (error) => errors.push(error));
    transfer(recording, { whole, offset, size }, false);
    recording.sync.flush();
    recording.cmd.copyBuffer(whole.buffer, staged.buffer, [{ srcOffset: offset, dstOffset: staged.offset, size }]);
  });
  if (errors.length > 0) throw errors[0];
}

/** Memory that the host reads quickly is read in place, once the work that is submitted has ended. */
export function readBuffer(
  owner: Owner,
  caller: string,
  whole: GpuBuffer,
  offset: number,
  target: Uint8Array,
): Promise<void> {
  const { work } = owner.gpu;
  const { block, offset: start } = whole.allocation;
  work.checkUsable();
  if (!(block.type.mask & HOST_CACHED) || !work.canReadLate) return readStaged(owner, caller, whole, offset, target);
  if (!work.isBusy) {
    block.readInto(target, start + offset);
    return work.afterEarlierWork();
  }
  const { promise, settle } = defer();
  const letGo = whole.keep();
  work.readLate({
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
