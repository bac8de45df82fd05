/** Keeps memory alive for as long as a struct points to it, which the garbage collector cannot see for itself. */

const targets = new WeakMap<ArrayBufferLike, Map<number, ArrayBufferLike>>();

/** What the pointers in a buffer point into, by their offset. */
export function targetsOf(buffer: ArrayBufferLike): Map<number, ArrayBufferLike> {
  const known = targets.get(buffer) ?? new Map();
  targets.set(buffer, known);
  return known;
}

/**
 * The memory behind each address that the program has been given. With it, `link.pNext = head.pNext` keeps the rest
 * of a chain alive, although all that it copies is a number.
 */
const owners = new Map<bigint, WeakRef<ArrayBufferLike>>();

const collected = new FinalizationRegistry<bigint>((address) => {
  if (!ownerOf(address)) owners.delete(address);
});

export function ownerOf(address: bigint): ArrayBufferLike | undefined {
  return owners.get(address)?.deref();
}

export function noteOwner(address: bigint, buffer: ArrayBufferLike | undefined): bigint {
  if (buffer && address !== 0n && !ownerOf(address)) {
    owners.set(address, new WeakRef(buffer));
    collected.register(buffer, address);
  }
  return address;
}
