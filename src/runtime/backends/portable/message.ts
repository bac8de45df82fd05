/**
 * Copies of callbacks' arguments, with all that they point to, which outlive the driver's call and can cross threads.
 * The offsets are those of the structs in native/callbacks.c; Vulkan can never change them.
 */

import { CALLBACK_LINK_SIZES } from '../../../generated/signatures.ts';
import type { CallbackType } from '../interface.ts';
import { addressOf, read, readString } from './koffi.ts';

/** Bytes in C's layout, and what the pointers in them should point to, by offset. */
export interface Piece {
  bytes: Uint8Array;
  pointers: [at: number, target: Piece][];
}

const NEXT = 8;
const LABEL = { size: 40, name: 16 };
const OBJECT_NAME = { size: 40, name: 32 };
const DEBUG_DATA = { size: 96, idName: 24, message: 40, queueLabels: 56, commandLabels: 72, objects: 88 };
const MEMORY_REPORT_SIZE = 64;

const viewOf = ({ bytes }: Piece): DataView => new DataView(bytes.buffer);

function copy(address: bigint, size: number): Piece {
  const bytes = new Uint8Array(size);
  read(address, bytes);
  return { bytes, pointers: [] };
}

/** Replaces the pointer at `at` with a copy of its target, or with null if `keep` makes none. */
function follow(piece: Piece, at: number, keep: (address: bigint) => Piece | undefined): void {
  const address = viewOf(piece).getBigUint64(at, true);
  piece.bytes.fill(0, at, at + 8);
  const target = address === 0n ? undefined : keep(address);
  if (target) piece.pointers.push([at, target]);
}

function copyString(address: bigint): Piece {
  return { bytes: new TextEncoder().encode(`${readString(address)}\0`), pointers: [] };
}

function copyStruct(address: bigint, size: number): Piece {
  const struct = copy(address, size);
  follow(struct, NEXT, copyChain);
  return struct;
}

function copyChain(address: bigint): Piece | undefined {
  const link = viewOf(copy(address, 16));
  const size = CALLBACK_LINK_SIZES[link.getInt32(0, true)];
  if (size) return copyStruct(address, size);
  const next = link.getBigUint64(NEXT, true);
  return next === 0n ? undefined : copyChain(next);
}

/** An array of structs that each have a name. Its count comes just before it. */
function followNamed(data: Piece, at: number, { size, name }: typeof LABEL): void {
  const length = viewOf(data).getUint32(at - 8, true) * size;
  follow(data, at, (address) => {
    const items = copy(address, length);
    for (let item = 0; item < length; item += size) {
      follow(items, item + NEXT, () => undefined);
      follow(items, item + name, copyString);
    }
    return length > 0 ? items : undefined;
  });
}

function copyDebugData(address: bigint): Piece {
  const data = copyStruct(address, DEBUG_DATA.size);
  follow(data, DEBUG_DATA.idName, copyString);
  follow(data, DEBUG_DATA.message, copyString);
  followNamed(data, DEBUG_DATA.queueLabels, LABEL);
  followNamed(data, DEBUG_DATA.commandLabels, LABEL);
  followNamed(data, DEBUG_DATA.objects, OBJECT_NAME);
  return data;
}

interface CallbackKind {
  /** The last parameter is always the user data. */
  signature: string;
  /** How to copy the arguments that are pointers, by position. */
  pointers: Record<number, (address: bigint) => Piece>;
}

export const CALLBACKS: Record<CallbackType, CallbackKind> = {
  debugUtils: { signature: 'I:iIpp', pointers: { 2: copyDebugData } },
  debugReport: { signature: 'I:IiQQippp', pointers: { 5: copyString, 6: copyString } },
  memoryReport: { signature: 'v:pp', pointers: { 0: (address) => copyStruct(address, MEMORY_REPORT_SIZE) } },
};

/** The arguments, 8 bytes each. */
export function copyArguments(type: CallbackType, args: (number | bigint)[]): Piece {
  const piece: Piece = { bytes: new Uint8Array(BigUint64Array.from(args, BigInt).buffer), pointers: [] };
  for (const [index, keep] of Object.entries(CALLBACKS[type].pointers)) follow(piece, Number(index) * 8, keep);
  return piece;
}

/** Fills in the pointers and returns the piece's address, which is good for as long as the piece is kept. */
export function link(piece: Piece): bigint {
  for (const [at, target] of piece.pointers) viewOf(piece).setBigUint64(at, link(target), true);
  return addressOf(piece.bytes);
}
