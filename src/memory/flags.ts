import { describe } from './checks.ts';

type Flags<Name> = Name | number | readonly (Name | number)[];

/** The values of the flags that this module reasons about, since callers may give numbers for names. */
export type FlagBits<Name extends string> = { readonly [name in Name]?: number };

/** The flags that `bits` lists, and any given as numbers, as one number. */
export function toMask<Name extends string>(flags: Flags<Name> | undefined, bits: FlagBits<Name>): number {
  if (typeof flags === 'number') return flags;
  if (typeof flags === 'string') return bits[flags] ?? 0;
  let mask = 0;
  if (Array.isArray(flags)) for (const flag of flags) mask |= toMask<Name>(flag, bits);
  return mask;
}

/** Adds flags after the caller's, so that the binding's errors still count from the caller's first. */
export function addFlags<Name extends string>(
  path: string,
  flags: Flags<Name>,
  extra: readonly Name[],
  bits: FlagBits<Name>,
): Name[] | number {
  if (typeof flags === 'number') return (flags | toMask(extra, bits)) >>> 0;
  if (typeof flags === 'string') return [flags, ...extra];
  if (Array.isArray(flags)) return [...flags, ...extra];
  throw new TypeError(`${path}: expected a flag's name or an array of them, got ${describe(flags)}`);
}

/** Flags as a list without repeats, by name wherever the caller or `bits` gives one. */
export function listFlags<Name extends string>(
  flags: readonly (Name | number)[] | number,
  bits: FlagBits<Name>,
): readonly Name[] {
  const names = new Set<Name>();
  for (const flag of typeof flags === 'number' ? [flags] : flags) {
    if (typeof flag === 'string') names.add(flag);
    else for (const name of Object.keys(bits) as Name[]) if (flag & toMask(name, bits)) names.add(name);
  }
  return [...names];
}
