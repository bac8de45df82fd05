import type { GLTF } from '@gltf-transform/core';
import { mat4, quatd } from 'wgpu-matrix';
import { ModelError, type ModelNode, type Primitive } from '../model.ts';

export interface BuiltNode extends ModelNode {
  readonly definition: GLTF.INode;
  worldMatrix: Float32Array;
  primitives: readonly Primitive[];
  children: BuiltNode[];
}

function localMatrix({
  matrix,
  translation = [0, 0, 0],
  rotation = [0, 0, 0, 1],
  scale = [1, 1, 1],
}: GLTF.INode): Float32Array {
  if (matrix) return new Float32Array(matrix);
  const turned = mat4.fromQuat(quatd.normalize(rotation));
  return mat4.setTranslation(mat4.scale(turned, scale), translation);
}

/** Parents come before their children. A loop, since a hierarchy can be deeper than the call stack. */
export function descendants(roots: readonly BuiltNode[]): BuiltNode[] {
  const found: BuiltNode[] = [];
  const waiting = roots.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node);
    for (const child of node.children.toReversed()) waiting.push(child);
  }
  return found;
}

/** Places every node of the file, since joints may lie outside the scene, and finds the scene's roots. */
export function buildNodes(json: GLTF.IGLTF, scene: number | undefined): { nodes: BuiltNode[]; roots: BuiltNode[] } {
  const nodes = (json.nodes ?? []).map((definition): BuiltNode => {
    const matrix = localMatrix(definition);
    return {
      definition,
      name: definition.name ?? '',
      matrix,
      worldMatrix: matrix.slice(),
      primitives: [],
      children: [],
    };
  });
  for (const node of nodes) node.children = (node.definition.children ?? []).map((index) => nodes[index]);
  const children = new Set(nodes.flatMap((node) => node.children));
  const parentless = nodes.filter((node) => !children.has(node));
  for (const { worldMatrix, children } of descendants(parentless)) {
    for (const child of children) child.worldMatrix = mat4.multiply(worldMatrix, child.matrix);
  }
  const broken = nodes.findIndex(({ worldMatrix }) => !worldMatrix.every(Number.isFinite));
  if (broken >= 0) throw new ModelError(`the transform of nodes[${broken}] is too large for 32-bit floats`);

  const { scenes = [] } = json;
  const chosen = scenes[scene ?? json.scene ?? 0];
  if (!chosen && scene !== undefined) throw new ModelError(`there is no scene ${scene}: the file has ${scenes.length}`);
  return { nodes, roots: chosen ? [...new Set(chosen.nodes)].map((index) => nodes[index]) : parentless };
}
