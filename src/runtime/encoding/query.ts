import { VulkanError } from '../errors.ts';
import { within } from '../faults.ts';
import { currentCall, invoke } from '../stream/call.ts';
import type { Memory } from '../stream/memory.ts';
import { allocate, allocateAligned, stream, unlink } from '../stream/stream.ts';
import { findLink, NEXT_OFFSET } from './chains.ts';
import { lengthOf } from './put-structs.ts';
import type { Link } from './struct-tables.ts';

const INCOMPLETE = 5;
/** A driver whose answer never stops growing must not hang the program. */
const MOST_ATTEMPTS = 100;

type Prepare = (at: number, query: Query) => void;

/** An output array whose length the driver tells when it is given a null pointer. */
interface Site {
  readonly pointer: number;
  readonly countAt: number;
  readonly countSize: 4 | 8;
  readonly size: number;
  readonly prepare: Prepare | undefined;
  block: number;
  capacity: number;
}

/**
 * The outputs of a call that has a chain or arrays of unknown length. The call is made again and again: each round
 * gives room to the arrays whose counts the last one told, and their elements may hold more arrays.
 */
export class Query {
  /** Where the struct is that holds the counts of another output. */
  countsAt = 0;
  readonly #requested = new Map<Link, string[]>();
  readonly #sites: Site[] = [];
  #afterCounts: { pointer: number; size: number; prepare: Prepare } | undefined;

  /** `chain` is the user's list of structs to read, each of which must extend one of `bases`. */
  constructor(chain?: unknown, bases: readonly string[] = []) {
    currentCall().query = this;
    if (chain === undefined) return;
    const count = lengthOf(chain, 'chain');
    try {
      for (let index = 0; index < count; index++) this.#request((chain as unknown[])[index], index, bases);
    } catch (error) {
      throw within(error, 'chain');
    }
  }

  #request(name: unknown, key: string | number, bases: readonly string[]): Link {
    const link = findLink(name, key, bases, 'read');
    const names = this.#requested.get(link);
    if (names === undefined) this.#requested.set(link, [name as string]);
    else if (!names.includes(name as string)) names.push(name as string);
    return link;
  }

  /** The names that a struct was asked for by, which may be aliases. */
  namesOf(link: Link): string[] | undefined {
    return this.#requested.get(link);
  }

  #addLink(pointer: number, link: Link): number {
    const at = allocate(pointer, link.size);
    link.prepare?.(at, this);
    return at;
  }

  /** Gives the struct at `at`, of type `base`, a chain of its own of the requested structs that extend it. */
  chain(at: number, base: string): void {
    let last = at;
    for (const link of this.#requested.keys()) {
      if (link.extends.includes(base)) last = this.#addLink(last + NEXT_OFFSET, link);
    }
  }

  /** An output whose type the user names. */
  choice(pointer: number, name: unknown, key: string, base: string): void {
    this.#addLink(pointer, this.#request(name, key, [base]));
  }

  /** An output array. If its count is already there, it gets its room at once. */
  array(pointer: number, countAt: number, countSize: 4 | 8, size: number, prepare?: Prepare): void {
    const site = { pointer, countAt, countSize, size, prepare, block: 0, capacity: 0 };
    this.#sites.push(site);
    this.#giveRoom(site);
  }

  /** An output that must be null while the driver fills in the struct of counts at `countsAt`. */
  afterCounts(pointer: number, countsAt: number, size: number, prepare: Prepare): void {
    this.countsAt = countsAt;
    this.#afterCounts = { pointer, size, prepare };
  }

  #count({ countAt, countSize }: Site): number {
    return countSize === 8 ? stream.memory.size(countAt) : stream.memory.u32(countAt);
  }

  #setCount({ countAt, countSize }: Site, count: number): void {
    stream.i32[countAt >> 2] = count;
    if (countSize === 8) stream.i32[(countAt >> 2) + 1] = 0;
  }

  #giveRoom(site: Site): boolean {
    const count = this.#count(site);
    if (site.block !== 0 || count === 0) return false;
    site.block = allocateAligned(site.pointer, count * site.size);
    site.capacity = count;
    if (site.prepare) for (let index = 0; index < count; index++) site.prepare(site.block + index * site.size, this);
    return true;
  }

  /** Makes the call until every array has had its room. */
  #attempt(at: number): Memory {
    let gated = 0;
    for (;;) {
      const memory = invoke(at);
      // A driver that reports more than it had room for must not make the reader run past the end.
      for (const site of this.#sites)
        if (site.block && this.#count(site) > site.capacity) this.#setCount(site, site.capacity);
      if (memory.result < 0) return memory;
      let again = [...this.#sites].filter((site) => this.#giveRoom(site)).length > 0;
      if (this.#afterCounts && gated === 0) {
        gated = allocate(this.#afterCounts.pointer, this.#afterCounts.size);
        this.#afterCounts.prepare(gated, this);
        again = true;
      }
      if (again) continue;
      if (gated !== 0 && memory.result === INCOMPLETE) unlink(gated);
      return memory;
    }
  }

  /** Runs the call that starts at `at`. Unless reading uses the results up, it starts again on `VK_INCOMPLETE`. */
  run(at: number, command: string, consumes = false): Memory {
    const roots = this.#sites.length;
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const memory = this.#attempt(at);
      if (memory.result !== INCOMPLETE || consumes) return memory;
      for (const site of this.#sites) {
        if (site.block !== 0) unlink(site.block);
        this.#setCount(site, 0);
        site.block = 0;
      }
      this.#sites.length = roots;
    }
    throw new VulkanError(command, INCOMPLETE, `the answer was still incomplete after ${MOST_ATTEMPTS} tries`);
  }
}

/** Reads a count from the struct of counts that belongs to the open call. */
export function sharedCount(offset: number, size: 4 | 8): number {
  const at = (currentCall().query as Query).countsAt + offset;
  return size === 8 ? stream.memory.size(at) : stream.memory.u32(at);
}
