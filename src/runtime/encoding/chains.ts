import { invalid, type Key, quote, within, wrongType } from '../faults.ts';
import type { Memory } from '../stream/memory.ts';
import { allocate, stream } from '../stream/stream.ts';
import { didYouMean } from '../suggest.ts';
import type { Writer } from './put-scalars.ts';
import { isStruct, type Members } from './put-structs.ts';
import { type Link, links } from './struct-tables.ts';

/** Where `pNext` is in every struct that has one. */
export const NEXT_OFFSET = 8;

/** For each struct, the names that its chain has been given so far. */
const linksByBase = new Map<string, Map<string, Link>>();

/** The struct of that name, which must extend one of `bases` in the given direction. */
export function findLink(name: unknown, key: Key, bases: readonly string[], use: 'write' | 'read'): Link {
  if (typeof name !== 'string') throw wrongType(key, 'the name of a struct', name);
  const fits = (link: Link): boolean => link[use] !== undefined && bases.some((base) => link.extends.includes(base));
  const link = links.find(name);
  if (link && fits(link)) return link;
  if (link) throw invalid(key, `${name} does not extend ${bases[0]}; it extends ${link.extends.join(', ')}`);
  const candidates = links
    .all()
    .filter(fits)
    .map((candidate) => candidate.name);
  throw invalid(key, `no struct named ${quote(name)} extends ${bases[0]}${didYouMean(name, candidates)}`);
}

function findInputLink(name: string, base: string): Link {
  const known = linksByBase.get(base)?.get(name);
  if (known !== undefined) return known;
  const link = findLink(name, name, [base], 'write');
  linksByBase.set(base, (linksByBase.get(base) ?? new Map()).set(name, link));
  return link;
}

/** Adds a struct after `last`, and returns the last struct of whatever chain it brings along. */
function putLink(last: number, link: Link, value: unknown, key: Key): number {
  const at = allocate(last + NEXT_OFFSET, link.size);
  (link.write as Writer)(at, value, key);
  return stream.i32[(at + NEXT_OFFSET) >> 2] || at;
}

function putRepeated(first: number, link: Link, values: unknown[], key: Key): number {
  let last = first;
  try {
    for (let index = 0, { length } = values; index < length; index++) last = putLink(last, link, values[index], index);
  } catch (error) {
    throw within(error, key);
  }
  return last;
}

/**
 * Writes the chain of the struct at `at`, whose type is `base`, and returns where its last struct is.
 * No chain can be cyclic: the generator checks that no struct can come to extend itself.
 */
export function putChain(at: number, chain: unknown, base: string): number {
  if (chain?.constructor !== Object && !isStruct(chain))
    throw wrongType('next', 'an object keyed by struct name', chain);
  let last = at;
  try {
    for (const name of Object.keys(chain as Members)) {
      const value = (chain as Members)[name];
      if (value === undefined) continue;
      const link = findInputLink(name, base);
      last =
        link.repeats && Array.isArray(value) ? putRepeated(last, link, value, name) : putLink(last, link, value, name);
    }
  } catch (error) {
    throw within(error, 'next');
  }
  // Until the pointer is filled in, its place tells an enclosing chain where to go on from.
  if (last !== at) stream.i32[(at + NEXT_OFFSET) >> 2] = last;
  return last;
}

/** The count that comes first in the last struct of a chain. */
export function chainedCount(last: number): number {
  return stream.memory.u32(last + NEXT_OFFSET + 8);
}

/** Reads the chain that starts with the pointer at `pointer`. Structs that the registry does not know are passed over. */
export function readChain(memory: Memory, pointer: number, chain: Record<string, object> = {}): Record<string, object> {
  memory.pointer(pointer, NEXT_OFFSET + 8, (head, at) => {
    const link = links.find(head.i32(at));
    if (link?.read) {
      const value = memory.follow(pointer, link.size, link.read);
      const names = stream.call?.query?.namesOf(link) ?? [link.name];
      for (const name of names) chain[name] = name in chain ? [chain[name], value].flat() : value;
    }
    return readChain(head, at + NEXT_OFFSET, chain);
  });
  return chain;
}

/** An output struct with its chain as `next`. */
export function withChain<T extends object, Chain>(value: T, memory: Memory, at: number): T & { next: Chain } {
  const chained = value as T & { next: Chain };
  chained.next = readChain(memory, at + NEXT_OFFSET) as Chain;
  return chained;
}

/** The one struct that a pointer leads to, whose type the user chose. */
export function readChoice<T>(memory: Memory, pointer: number): T {
  return Object.values(readChain(memory, pointer))[0] as T;
}
