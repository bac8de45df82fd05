/**
 * When each range of a resource was last accessed. Programs tend to use the same slices again and again, so a range that
 * is already in the tree is found and given a new time without a search.
 */

import { copyOf, cut, giveAll, insert, latestIn, NEVER, type Node, raise, takeNode, visitAll } from './range-tree.ts';

/** The nodes that searches have found, by a hash of the tree and the range. Any of them may be out of date. */
const FOUND_BITS = 12;
const found: (Node | undefined)[] = Array.from({ length: 1 << FOUND_BITS }, () => undefined);
let treeCount = 0;

export class RangeTimes {
  /** The latest time of any range. */
  latest = NEVER;
  #root: Node | undefined = undefined;
  readonly #tree = ++treeCount;
  /** The nodes whose times have become later, and of which the tree has yet to be told. They are linked by `raised`. */
  #raised: Node | undefined = undefined;

  /** The latest time of the ranges that overlap this one. */
  latestIn(start: number, end: number): number {
    const node = this.#overlapping(start, end);
    if (node === undefined) return NEVER;
    return node.start <= start && node.end >= end ? node.time : latestIn(this.#settled(), start, end, node.time);
  }

  /** The time of the one range that holds all of this one, if there is such a range. */
  timeAround(start: number, end: number): number {
    const node = this.#overlapping(start, end);
    return node !== undefined && node.start <= start && node.end >= end ? node.time : NEVER;
  }

  /**
   * Gives a range a time, which must be no earlier than any that it has. Returns true only if all of the range had been
   * accessed before.
   */
  set(start: number, end: number, time: number): boolean {
    const node = this.#overlapping(start, end);
    const isInside = node !== undefined && node.start <= start && node.end >= end;
    if (isInside && node.time === time) return true;
    if (isInside && node.start === start && node.end === end) {
      if (node.raised === undefined) {
        node.raised = this.#raised ?? node;
        this.#raised = node;
      }
      node.time = time;
    } else {
      if (node !== undefined) this.erase(start, end, time + 1);
      this.#root = insert(this.#settled(), takeNode(this.#tree, start, end, time));
    }
    if (time > this.latest) this.latest = time;
    return isInside;
  }

  /** Forgets the accesses to a range that are older than `before`. */
  erase(start: number, end: number, before: number): void {
    const node = this.#overlapping(start, end);
    if (node === undefined) return;
    const splits = node.start < start && node.end > end && node.time < before;
    const tail = splits ? takeNode(this.#tree, end, node.end, node.time) : undefined;
    if (splits) node.end = end;
    this.#root = cut(this.#settled(), start, end, before);
    if (tail !== undefined) this.#root = insert(this.#root, tail);
    this.latest = this.#root?.latest ?? NEVER;
  }

  /** Takes on the ranges of another, whose time 0 is `start`. */
  append(other: RangeTimes, start: number): void {
    if (this.#root !== undefined) this.#append(other.#root, start);
    else {
      this.#root = copyOf(other.#root, this.#tree, start);
      this.latest = this.#root?.latest ?? NEVER;
    }
  }

  /** Forgets the accesses that are older than `before` wherever another has a range. */
  eraseUnder(other: RangeTimes, before: number): void {
    this.#eraseUnder(other.#root, before);
  }

  forEach(visit: (start: number, end: number, time: number) => void): void {
    visitAll(this.#root, visit);
  }

  clear(): void {
    giveAll(this.#root);
    this.#root = this.#raised = undefined;
    this.latest = NEVER;
  }

  /** Any one node that overlaps a range. */
  #overlapping(start: number, end: number): Node | undefined {
    let node = this.#root;
    if (node === undefined || (end > node.start && start < node.end)) return node;
    const hash = Math.imul(start + this.#tree, 0x9e3779b1) >>> (32 - FOUND_BITS);
    const known = found[hash];
    if (known !== undefined && known.tree === this.#tree && end > known.start && start < known.end) return known;
    while (node !== undefined && (end <= node.start || start >= node.end)) {
      node = end <= node.start ? node.left : node.right;
    }
    if (node !== undefined) found[hash] = node;
    return node;
  }

  /** The root, once every node knows the latest time below it. */
  #settled(): Node | undefined {
    for (let node = this.#raised; node !== undefined; node = this.#raised) {
      raise(this.#root, node);
      this.#raised = node.raised === node ? undefined : node.raised;
      node.raised = undefined;
    }
    return this.#root;
  }

  #append(node: Node | undefined, start: number): void {
    if (node === undefined) return;
    this.set(node.start, node.end, start + node.time);
    this.#append(node.left, start);
    this.#append(node.right, start);
  }

  #eraseUnder(node: Node | undefined, before: number): void {
    if (node === undefined || this.#root === undefined) return;
    this.erase(node.start, node.end, before);
    this.#eraseUnder(node.left, before);
    this.#eraseUnder(node.right, before);
  }
}
