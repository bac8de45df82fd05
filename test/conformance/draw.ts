/** Scalars, strings and enum values from fast-check, which can then replay and shrink whatever is built of them. */

import fc from 'fast-check';
import type { EnumType, Scalar } from '../../generator/model.ts';
import { useMock } from '../mock/index.ts';
import { enumString } from '../mock/values.ts';

const integer = (min: number, max: number) => () => fc.integer({ min, max });
const wide = (min: bigint, max: bigint) => () => fc.bigInt({ min, max });
const unsigned64 = wide(0n, 2n ** 64n - 1n);

const SCALARS: Record<Scalar, () => fc.Arbitrary<number | bigint>> = {
  u8: integer(0, 0xff),
  i8: integer(-0x80, 0x7f),
  u16: integer(0, 0xffff),
  i16: integer(-0x8000, 0x7fff),
  u32: integer(0, 0xffffffff),
  i32: integer(-0x80000000, 0x7fffffff),
  f32: () => fc.float({ noNaN: true }),
  f64: () => fc.double({ noNaN: true }),
  u64: unsigned64,
  i64: wide(-(2n ** 63n), 2n ** 63n - 1n),
  size: unsigned64,
  address: unsigned64,
  bool: integer(0, 1),
};

// Small numbers are favoured elsewhere, but a choice among options should be even.
const choice = () => fc.noBias(fc.nat());
const text = () => fc.string({ unit: 'binary', maxLength: 12 }).filter((value) => !value.includes('\0'));

/** A value of an enum: what the C compiler says it is, and each string that should stand for it. */
export interface Enumerant {
  value: bigint;
  names: string[];
}

const enumerants = new Map<EnumType, Enumerant[]>();

export function enumerantsOf(type: EnumType): Enumerant[] {
  let found = enumerants.get(type);
  if (!found) {
    const mock = useMock();
    const { enums, vendors } = mock.headers;
    const byValue = new Map<bigint, string[]>();
    // A header may put an alias before the name that it stands for.
    const isAlias = (cName: string) => Number(type.values.some((each) => each.cName === cName && each.isAlias));
    for (const cName of (enums[type.cName] ?? []).toSorted((a, b) => isAlias(a) - isAlias(b))) {
      const value = BigInt(mock.constants[cName]);
      byValue.set(value, [...(byValue.get(value) ?? []), enumString(type.cName, cName, vendors)]);
    }
    found = [...byValue].map(([value, names]) => ({ value, names }));
    enumerants.set(type, found);
  }
  return found;
}

export class Draw {
  readonly #gen: fc.GeneratorValue;

  constructor(gen: fc.GeneratorValue) {
    this.#gen = gen;
  }

  /** From 0 to `limit` - 1. */
  below(limit: number): number {
    return this.#gen(choice) % limit;
  }

  /** Shrinks to false. */
  chance(probability: number): boolean {
    return this.below(100) >= 100 - probability * 100;
  }

  oneOf<T>(options: readonly T[]): T {
    return options[this.below(options.length)];
  }

  /** Up to `most` different ones. */
  someOf<T>(options: readonly T[], most: number): T[] {
    return options.length === 0 ? [] : [...new Set(this.times(this.below(most + 1), () => this.oneOf(options)))];
  }

  times<T>(count: number, make: (index: number) => T): T[] {
    return Array.from({ length: count }, (_, index) => make(index));
  }

  /** As C holds it: a bigint if it has 64 bits. */
  scalar(scalar: Scalar): number | bigint {
    return this.#gen(SCALARS[scalar]);
  }

  address(): bigint {
    return (this.scalar('address') as bigint) || 1n;
  }

  bytes(length: number): Uint8Array {
    return Uint8Array.from({ length }, () => this.below(256));
  }

  /** Any Unicode, shorter than `capacity` bytes of UTF-8. */
  string(capacity = Infinity): string {
    const characters = [...this.#gen(text)];
    if (capacity < Infinity && this.chance(0.1)) return 'x'.repeat(capacity - 1);
    while (Buffer.byteLength(characters.join('')) >= capacity) characters.pop();
    return characters.join('');
  }
}
