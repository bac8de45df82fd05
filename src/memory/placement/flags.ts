import { describe } from '../../checks/index.ts';

type Flag = string | number;
type Flags<Bit extends Flag> = Bit | number | readonly Bit[];

/** The values of the flags that this module reasons about, since callers may give numbers for names. */
export type FlagBits<Bit extends Flag = string> = { readonly [name in Extract<Bit, string>]?: number };

/** The flags that `bits` lists, and any given as numbers, as one number. */
export function toMask(flags: Flags<Flag> | undefined, bits: FlagBits): number {
  if (typeof flags === 'number') return flags;
  if (typeof flags === 'string') return bits[flags] ?? 0;
  let mask = 0;
  if (Array.isArray(flags)) for (const flag of flags) mask |= toMask(flag, bits);
  return mask;
}

/** Adds flags after the caller's, so that the binding's errors still count from the caller's first. */
export function addFlags<Bit extends Flag>(path: string, flags: Flags<Bit>, extra: readonly Bit[]): Bit[] {
  if (Array.isArray(flags)) return [...flags, ...extra];
  if (typeof flags === 'string' || typeof flags === 'number') return [flags as Bit, ...extra];
  throw new TypeError(`${path}: expected a flag's name or an array of them, got ${describe(flags)}`);
}

/** Single flags without repeats. A mask is taken apart, into names where `bits` has them. */
export function listFlags<Bit extends Flag>(flags: readonly Bit[], bits: FlagBits): readonly Bit[] {
  const list = new Set<Flag>();
  for (const flag of flags) {
    if (typeof flag !== 'number') list.add(flag);
    for (let rest = typeof flag === 'number' ? flag | 0 : 0; rest !== 0; rest &= rest - 1) {
      const bit = (rest & -rest) >>> 0;
      list.add(Object.keys(bits).find((name) => bits[name] === bit) ?? bit);
    }
  }
  return [...list] as Bit[];
}
