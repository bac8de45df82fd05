import { mat4, quatd } from 'wgpu-matrix';

type Numbers = ArrayLike<number>;

const unit = quatd.create();

/** The matrix that scales, turns by a quaternion of any length, and then moves. */
export function compose(
  translation: Numbers,
  rotation: Numbers,
  scale: Numbers,
  out: Float32Array = new Float32Array(16),
): Float32Array {
  mat4.fromQuat(quatd.normalize(rotation as number[], unit), out);
  for (let i = 0; i < 3; i++) {
    out[i] *= scale[0];
    out[4 + i] *= scale[1];
    out[8 + i] *= scale[2];
    out[12 + i] = translation[i];
  }
  return out;
}

export function frontFaceOf(matrix: Float32Array): 'counter-clockwise' | 'clockwise' {
  return mat4.determinant(matrix) < 0 ? 'clockwise' : 'counter-clockwise';
}

/** Parents come before their children. A loop, since a hierarchy can be deeper than the call stack. */
export function descendants<Node extends { readonly children: readonly Node[] }>(roots: readonly Node[]): Node[] {
  const found: Node[] = [];
  const waiting = roots.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node);
    for (const child of node.children.toReversed()) waiting.push(child);
  }
  return found;
}

export function parentless<Node extends { readonly children: readonly Node[] }>(nodes: readonly Node[]): Node[] {
  const children = new Set(nodes.flatMap((node) => node.children));
  return nodes.filter((node) => !children.has(node));
}
