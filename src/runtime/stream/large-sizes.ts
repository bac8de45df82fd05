/**
 * Sizes come back as numbers, which cannot hold all 64 bits. Some are opaque and have to go back to the driver as they
 * came, such as the offset of a sparse image's mip tail. So each number above 2^53 stands for the exact value behind it.
 */

/** A device has a few of these. The bound is for a driver that returns noise. */
const MOST = 4096;

const exactValues = new Map<number, bigint>();

/** The number nearest to `value`, or the next one up if that already stands for another. */
export function standIn(value: bigint): number {
  let number = Number(value);
  while ((exactValues.get(number) ?? value) !== value) number += 2 ** (Math.floor(Math.log2(number)) - 52);
  exactValues.delete(number);
  exactValues.set(number, value);
  if (exactValues.size > MOST) exactValues.delete(exactValues.keys().next().value as number);
  return number;
}

export function exactValueOf(number: number): bigint | undefined {
  return exactValues.get(number);
}
