/**
 * When each range of a resource was last accessed. The ranges do not overlap, and lie in a treap: a search tree that
 * random priorities keep balanced. Each node also knows the latest time below it, so that asking about a wide range
 * does not visit every narrow one inside it.
 */

/** The time of a range that has never been accessed. */
export const NEVER = -1;

class Node {
  start = 0;
  end = 0;
  time = 0;
  /** The latest time in this node and those below it. */
  latest = 0;
  priority = 0;
  left: Node | undefined = undefined;
  right: Node | undefined = undefined;
}

/** Nodes are used again, so that recording leaves no garbage. The spare ones are linked by `right`. */
const MOST_SPARE_NODES = 1 << 17;
let spare: Node | undefined;
let spareCount = 0;
let random = 1;

function takeNode(start: number, end: number, time: number): Node {
  let node = spare;
  if (node === undefined) node = new Node();
  else {
    spare = node.right;
    spareCount--;
  }
  random = (Math.imul(random, 1664525) + 1013904223) | 0;
  node.priority = random >>> 8;
  node.start = start;
  node.end = end;
  node.time = node.latest = time;
  node.right = undefined;
  return node;
}

function giveNode(node: Node): void {
  if (spareCount === MOST_SPARE_NODES) return;
  node.left = undefined;
  node.right = spare;
  spare = node;
  spareCount++;
}

function giveAll(node: Node | undefined): void {
  if (node === undefined) return;
  giveAll(node.left);
  giveAll(node.right);
  giveNode(node);
}

function refreshed(node: Node): Node {
  node.latest = Math.max(node.time, node.left?.latest ?? NEVER, node.right?.latest ?? NEVER);
  return node;
}

/** Adds a node that overlaps no other, and returns the new root. */
function insert(root: Node | undefined, node: Node): Node {
  if (root === undefined) return node;
  if (node.time > root.latest) root.latest = node.time;
  const isLeft = node.start < root.start;
  const child = insert(isLeft ? root.left : root.right, node);
  const rises = child.priority > root.priority;
  if (isLeft) root.left = rises ? child.right : child;
  else root.right = rises ? child.left : child;
  if (!rises) return root;
  if (isLeft) child.right = refreshed(root);
  else child.left = refreshed(root);
  return refreshed(child);
}

/** Joins two trees, where all of the first comes before the second. */
function join(left: Node | undefined, right: Node | undefined): Node | undefined {
  if (left === undefined || right === undefined) return left ?? right;
  if (left.priority > right.priority) {
    left.right = join(left.right, right);
    return refreshed(left);
  }
  right.left = join(left, right.left);
  return refreshed(right);
}

/** Takes a range out of the nodes that are older than `before`. No node may stick out of it at both ends. */
function cut(node: Node | undefined, start: number, end: number, before: number): Node | undefined {
  if (node === undefined) return undefined;
  if (start < node.start) node.left = cut(node.left, start, end, before);
  if (end > node.end) node.right = cut(node.right, start, end, before);
  if (end <= node.start || start >= node.end || node.time >= before) return refreshed(node);
  if (node.start < start) node.end = start;
  else if (node.end > end) node.start = end;
  else {
    const rest = join(node.left, node.right);
    giveNode(node);
    return rest;
  }
  return refreshed(node);
}

function latestIn(root: Node | undefined, start: number, end: number, known: number): number {
  let latest = known;
  for (let node = root; node !== undefined && node.latest > latest; ) {
    if (end <= node.start) node = node.left;
    else if (start >= node.end) node = node.right;
    else {
      if (node.time > latest) latest = node.time;
      if (start < node.start) latest = latestIn(node.left, start, end, latest);
      node = end > node.end ? node.right : undefined;
    }
  }
  return latest;
}

export class RangeTimes {
  #root: Node | undefined = undefined;

  /** The latest time of any range. */
  get latest(): number {
    return this.#root === undefined ? NEVER : this.#root.latest;
  }

  /** The latest time of the ranges that overlap this one. */
  latestIn(start: number, end: number): number {
    return latestIn(this.#root, start, end, NEVER);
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
    let node = this.#root;
    // The range will end up below every node on this path.
    while (node !== undefined) {
      if (time > node.latest) node.latest = time;
      if (end <= node.start) node = node.left;
      else if (start >= node.end) node = node.right;
      else break;
    }
    const isInside = node !== undefined && node.start <= start && node.end >= end;
    if (node !== undefined) {
      if (isInside && (node.time === time || (node.start === start && node.end === end))) {
        node.time = time;
        return true;
      }
      this.erase(start, end, time + 1);
    }
    this.#root = insert(this.#root, takeNode(start, end, time));
    return isInside;
  }

  /** Forgets the accesses to a range that are older than `before`. */
  erase(start: number, end: number, before: number): void {
    const node = this.#overlapping(start, end);
    if (node === undefined) return;
    const tail =
      node.start < start && node.end > end && node.time < before ? takeNode(end, node.end, node.time) : undefined;
    if (tail !== undefined) node.end = end;
    this.#root = cut(this.#root, start, end, before);
    if (tail !== undefined) this.#root = insert(this.#root, tail);
  }

  /** Takes on the ranges of another, whose time 0 is `start`. */
  append(other: RangeTimes, start: number): void {
    this.#append(other.#root, start);
  }

  /** Forgets the accesses that are older than `before` wherever another has a range. */
  eraseUnder(other: RangeTimes, before: number): void {
    this.#eraseUnder(other.#root, before);
  }

  clear(): void {
    giveAll(this.#root);
    this.#root = undefined;
  }

  #overlapping(start: number, end: number): Node | undefined {
    let node = this.#root;
    while (node !== undefined && (end <= node.start || start >= node.end)) {
      node = end <= node.start ? node.left : node.right;
    }
    return node;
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
