/**
 * The writers of frequent enums and flags. A switch on a name's length leaves one or two comparisons of addresses, which
 * is several times quicker than any table. Whatever it does not know goes to the runtime, which has every name.
 */

import type { EnumType } from '../model.ts';
import { block, indent, literal, wrap } from './source.ts';

/** Beyond this many names a switch would only add to the time that importing takes. */
const MOST_NAMES = 64;
/** So few are simply compared in turn. */
const FEW_NAMES = 6;

/** What the switch gives for a name: its value, or for 64-bit flags the number of its bit. */
function quickNames({ values, isWide }: EnumType): [name: string, result: number][] {
  const usable = values.flatMap(({ name, value, isAlias }): [string, number][] => {
    if (isAlias || value < 0n) return [];
    if (!isWide) return value < 2n ** 31n ? [[name, Number(value)]] : [];
    return value > 0n && (value & (value - 1n)) === 0n ? [[name, value.toString(2).length - 1]] : [];
  });
  return usable.slice(0, MOST_NAMES);
}

export function hasSwitch(type: EnumType): boolean {
  return type.isFrequent && !type.isNumeric && quickNames(type).length > 0;
}

/** Sets `found` from the string `input`, or leaves it at -1. */
function search(type: EnumType): string[] {
  const names = quickNames(type);
  const assign = (start: string, some: typeof names, end = ''): string[] => {
    const tests = some.map(([name, result]) => `input === ${literal(name)} ? ${result} :`);
    const [first, ...rest] = wrap([...tests, `-1;${end}`], ' ', 90);
    return [`${start}found = ${first}`, ...indent(rest)];
  };
  if (names.length <= FEW_NAMES) return assign('', names);
  const lengths = [...new Set(names.map(([name]) => name.length))].sort((a, b) => a - b);
  const ofLength = (length: number): typeof names => names.filter(([name]) => name.length === length);
  return block(
    'switch (input.length)',
    lengths.flatMap((length) => assign(`case ${length}: `, ofLength(length), ' break;')),
  );
}

/**
 * The body of a writer, all in one function so that a name costs one call. A flag is added to those already there.
 * `fallbacks` are the `else` branches for anything but a name that the switch knows.
 */
export function switchBody(type: EnumType, fallbacks: readonly string[]): string[] {
  const store = type.isWide
    ? 'runtime.stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;'
    : `runtime.stream.i32[at >> 2] ${type.isFlags ? '|=' : '='} found;`;
  return [
    'let found = -1;',
    ...block("if (typeof input === 'string')", search(type)),
    `if (found >= 0) ${store}`,
    ...fallbacks.map((fallback) => `else ${fallback}`),
  ];
}
