import { mat4, quatd } from 'wgpu-matrix';
import { ModelError, type ModelNode } from '../model.ts';
import { compose, descendants, parentless } from '../transforms.ts';
import type { Gltf, Item } from './schema.ts';

export type BuiltNode = { -readonly [Key in keyof ModelNode]: Key extends 'children' ? BuiltNode[] : ModelNode[Key] };

type Parts = Required<Pick<ModelNode, 'translation' | 'rotation' | 'scale'>>;

/** The format forbids a matrix on an animated node, but some exporters write one. */
function decompose(matrix: number[]): Parts {
  const scale = [0, 4, 8].map((at) => Math.hypot(matrix[at], matrix[at + 1], matrix[at + 2]));
  if (mat4.determinant(matrix) < 0) scale[0] *= -1;
  const turn = matrix.map((value, index) => (index < 12 ? value / (scale[index >> 2] || 1) : value));
  return { translation: matrix.slice(12, 15), rotation: [...quatd.fromMat(turn)], scale };
}

export function partsOf({
  matrix,
  translation = [0, 0, 0],
  rotation = [0, 0, 0, 1],
  scale = [1, 1, 1],
}: Item<'nodes'>): Parts {
  return matrix ? decompose(matrix) : { translation, rotation, scale };
}

function localMatrix(node: Item<'nodes'>): Float32Array {
  if (node.matrix) return new Float32Array(node.matrix);
  const { translation, rotation, scale } = partsOf(node);
  return compose(translation, rotation, scale);
}

/** Places every node of the file, since joints may lie outside the scene, and finds the scene's roots. */
export function buildNodes(json: Gltf, scene: number | undefined): { nodes: BuiltNode[]; roots: BuiltNode[] } {
  const { nodes: definitions = [], scenes = [] } = json;
  const nodes = definitions.map((definition): BuiltNode => {
    const matrix = localMatrix(definition);
    return { name: definition.name ?? '', matrix, worldMatrix: matrix.slice(), primitives: [], children: [] };
  });
  for (const [index, { children = [] }] of definitions.entries())
    nodes[index].children = children.map((child) => nodes[child]);
  const tops = parentless(nodes);
  for (const { worldMatrix, children } of descendants(tops)) {
    for (const child of children) mat4.multiply(worldMatrix, child.matrix, child.worldMatrix);
  }
  const broken = nodes.findIndex(({ worldMatrix }) => !worldMatrix.every(Number.isFinite));
  if (broken >= 0) throw new ModelError(`the transform of nodes[${broken}] is too large for 32-bit floats`);

  const chosen = scenes[scene ?? json.scene ?? 0];
  if (!chosen && scene !== undefined) throw new ModelError(`there is no scene ${scene}: the file has ${scenes.length}`);
  return { nodes, roots: chosen ? [...new Set(chosen.nodes)].map((index) => nodes[index]) : tops };
}

/** How many morph targets a node's mesh has. */
export function targetCount({ meshes = [] }: Gltf, { mesh }: Item<'nodes'>): number {
  return mesh === undefined
    ? 0
    : meshes[mesh].primitives.reduce((most, { targets = [] }) => Math.max(most, targets.length), 0);
}
