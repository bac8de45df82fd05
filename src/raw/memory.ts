import { noteOwner } from './retention.ts';
import { checking, getBackend, type Key, outOfRange } from './runtime.ts';
import { checkAddress, checkInteger } from './scalars.ts';
import type { Pointer } from './types.ts';
import { addressOfBytes, regionOf } from './values.ts';

export function nativeMemory(pointer: unknown, size: number, key: Key): ArrayBuffer {
  const address = checkAddress(pointer, key, 'an address, as a bigint');
  if (address === 0n) throw outOfRange(key, 'an address that is not null', pointer);
  const buffer = size === 0 ? new ArrayBuffer(0) : getBackend().wrap(address, size);
  if (!buffer) throw new Error('This JavaScript engine does not allow an ArrayBuffer over native memory');
  return buffer;
}

/** C's `&`: the address of a struct view or of bytes, valid while that object is reachable. Nothing gives 0n. */
export function addressOf(pointer: Pointer): bigint {
  return checking('addressOf', () => {
    if (pointer === null || typeof pointer === 'bigint') return checkAddress(pointer, 'pointer');
    const { bytes } = regionOf(pointer, 'pointer', 'bytes or a struct view');
    return noteOwner(addressOfBytes(bytes), bytes.buffer);
  });
}

/** An ArrayBuffer over native memory, with no copy. Nothing detaches it: stop using it when the memory is gone. */
export function memoryAt(address: bigint, size: number | bigint): ArrayBuffer {
  return checking('memoryAt', () => {
    const length = checkInteger(typeof size === 'bigint' ? Number(size) : size, 0, Number.MAX_SAFE_INTEGER, 'size');
    return nativeMemory(address, length, 'address');
  });
}

/** The NUL-terminated UTF-8 text that a pointer points to, or null for a null pointer. */
export function stringAt(pointer: Pointer<string | ArrayBufferView | ArrayBufferLike>): string | null {
  return checking('stringAt', () => {
    if (typeof pointer === 'string') return pointer;
    if (pointer === null || typeof pointer === 'bigint') {
      const address = checkAddress(pointer, 'pointer');
      return address === 0n ? null : getBackend().readString(address);
    }
    const { bytes } = regionOf(pointer, 'pointer', 'bytes or an address');
    return Buffer.from(bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : undefined)).toString();
  });
}
