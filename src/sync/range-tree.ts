/**
 * Ranges that do not overlap, each with a time, in a treap: a search tree that random priorities keep balanced. Each
 * node also knows the latest time below it, so that asking about a wide range does not visit every narrow one inside it.
 */

/** The time of a range that has never been accessed. */
export const NEVER = -1;

export class Node {
  /** The number of the tree that it is in, or 0 while it is spare. */
  tree = 0;
  start = 0;
  end = 0;
  time = 0;
  /** The latest time in this node and those below it. */
  latest = 0;
  priority = 0;
  left: Node | undefined = undefined;
  right: Node | undefined = undefined;
  /** The next in a list of nodes that wait for `raise`. The last one points to itself. */
  raised: Node | undefined = undefined;
}

/** Nodes are used again, so that recording leaves no garbage. The spare ones are linked by `right`. */
const MOST_SPARE_NODES = 1 << 17;
let spare: Node | undefined;
let spareCount = 0;
let random = 1;

export function takeNode(tree: number, start: number, end: number, time: number): Node {
  let node = spare;
  if (node === undefined) node = new Node();
  else {
    spare = node.right;
    spareCount--;
  }
  random = (Math.imul(random, 1664525) + 1013904223) | 0;
  node.priority = random >>> 8;
  node.tree = tree;
  node.start = start;
  node.end = end;
  node.time = node.latest = time;
  node.right = undefined;
  return node;
}

function giveNode(node: Node): void {
  node.tree = 0;
  node.left = node.right = node.raised = undefined;
  if (spareCount === MOST_SPARE_NODES) return;
  node.right = spare;
  spare = node;
  spareCount++;
}

export function giveAll(node: Node | undefined): void {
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
export function insert(root: Node | undefined, node: Node): Node {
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
export function cut(node: Node | undefined, start: number, end: number, before: number): Node | undefined {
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

export function latestIn(root: Node | undefined, start: number, end: number, known: number): number {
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

/** A tree of the same shape, whose times are later by `start`. */
export function copyOf(node: Node | undefined, tree: number, start: number): Node | undefined {
  if (node === undefined) return undefined;
  const copy = takeNode(tree, node.start, node.end, start + node.time);
  copy.priority = node.priority;
  copy.left = copyOf(node.left, tree, start);
  copy.right = copyOf(node.right, tree, start);
  return refreshed(copy);
}

/** Makes a node's time, which has become later, known to the nodes above it. */
export function raise(root: Node | undefined, { start, time }: Node): void {
  for (let node = root; node !== undefined; node = start < node.start ? node.left : node.right) {
    if (time > node.latest) node.latest = time;
    if (node.start === start) return;
  }
}

export function visitAll(node: Node | undefined, visit: (start: number, end: number, time: number) => void): void {
  if (node === undefined) return;
  visit(node.start, node.end, node.time);
  visitAll(node.left, visit);
  visitAll(node.right, visit);
}
