/**
 * The compact form of a call, which the flat methods of frequent commands write. Positions here count 32-bit words.
 *
 *   record   0: unused   1: the head   2: arguments, 2 words each; then the data that they point to
 *   head     bit 31: set, as it is in no function pointer   bits 16 to 30: the callee   bits 0 to 15: where it ends
 *   callee   0: function pointer   2: signature id   3: unused
 *
 * A record is never copied or run twice, so it holds real addresses and the back end has nothing to fill in.
 * A flat method that meets anything unusual or wrong drops its record, and the general method starts again.
 */

import { getBackend } from '../backends/backend.ts';
import { Fault } from '../faults.ts';
import { abandon, currentCall, discard, finish } from './call.ts';
import { CALLEES, callees, runUpTo, stream, usualMemory } from './stream.ts';

export const words: Int32Array = usualMemory.words;
export const floats: Float32Array = new Float32Array(words.buffer);
/** No record reaches beyond this. While one is open it is the stream's top, so a getter's own calls go above it. */
export const RECORDS_END = 0x4000;

const SHORT_RECORD = 128;

const heads = new Map<string, number>();
let origin: readonly [low: number, high: number] | undefined;

/** The halves of the address of `words`. */
export function originOfRecords(): readonly [low: number, high: number] {
  if (origin) return origin;
  const address = getBackend().addressOf(usualMemory.bytes);
  origin = [Number(BigInt.asIntN(32, address)) | 0, Number(address >> 32n) | 0];
  return origin;
}

/** The head of the records that call a function, or 0 if there can be none. */
export function headFor(low: number, high: number, signature: number): number {
  const key = `${low} ${high} ${signature}`;
  // Records add to the low half alone, so a stream that lies across a multiple of 4 GiB does without them.
  const isInOnePiece = (originOfRecords()[0] >>> 0) + RECORDS_END * 4 < 2 ** 32;
  if (isInOnePiece && !heads.has(key) && heads.size < CALLEES) {
    callees.set([low, high, signature], heads.size * 4);
    heads.set(key, (1 << 31) | (heads.size << 16));
  }
  return heads.get(key) ?? 0;
}

/** Runs what is waiting and the open record, closes that, and gives what its function returned. */
export function runRecord(end: number): number {
  stream.top = end << 2;
  try {
    runUpTo(end << 2, stream.end);
    return finish(words[2]);
  } catch (error) {
    throw abandon(error, '');
  }
}

/** A getter can throw anything, even a proxy that throws again when it is looked at. */
function isTypeError(error: unknown): boolean {
  try {
    return error instanceof TypeError;
  } catch {
    return false;
  }
}

/**
 * A wrong argument is left for the general method to report, and so is a `TypeError`, as from reading a member of null.
 * Whatever else a getter threw comes out of `dropRecord`.
 */
export function noteThrown(error: unknown): void {
  // Then it has come from running the record.
  if (stream.scope === 0) throw error;
  if (!Fault.is(error) && !isTypeError(error)) currentCall().thrown.push(error);
}

/** Closes the open record, and takes it out of the stream. Only a short one can leave out its end. */
export function dropRecord(end: number = (stream.end >> 2) + SHORT_RECORD): void {
  stream.top = Math.min(end, RECORDS_END) << 2;
  if (stream.call?.thrown.length) throw abandon(undefined, '');
  discard();
}

/** The state that flat methods pass on for a null handle. */
export const NO_HANDLE = { key: 0, low: 0, high: 0 };
