import { mat4 } from 'wgpu-matrix';
import { type Animation, ModelError, type ModelNode, type Placement, type Primitive, type Skin } from '../model.ts';
import { remember } from '../remember.ts';
import { compose, frontFaceOf } from '../transforms.ts';
import type { Accessors } from './accessors.ts';
import { OBJECT_BYTES } from './budget.ts';
import type { GltfFile } from './file.ts';
import type { Meshes } from './meshes.ts';
import { type BuiltNode, targetCount } from './nodes.ts';
import type { Progress } from './resources.ts';
import type { Gltf, Item } from './schema.ts';

/** A node of the scene that has a mesh. */
export interface Drawn {
  readonly index: number;
  readonly mesh: number;
  readonly definition: Item<'nodes'>;
}

const INSTANCE_PARTS = { TRANSLATION: [0, 0, 0], ROTATION: [0, 0, 0, 1], SCALE: [1, 1, 1] };

function instanceCount({ accessors = [] }: Gltf, { extensions }: Item<'nodes'>): number | undefined {
  const [first] = Object.values(extensions?.EXT_mesh_gpu_instancing?.attributes ?? {});
  return first === undefined ? undefined : accessors[first].count;
}

/** Nodes times instances times primitives can be any number, so they are counted before anything is decoded. */
export function countPlacements({ json, budget }: GltfFile, drawn: readonly Drawn[]): void {
  const { meshes = [] } = json;
  let [placements, matrices] = [0, 0];
  for (const { mesh, definition } of drawn) {
    const instances = instanceCount(json, definition);
    placements += (instances ?? 1) * meshes[mesh].primitives.length;
    matrices += 2 * (instances ?? 0);
  }
  budget.spend((placements + matrices) * OBJECT_BYTES, `the scene's ${placements} placements`);
}

function instancesOf(json: Gltf, accessors: Accessors, { index, definition }: Drawn): Float32Array[] | undefined {
  const count = instanceCount(json, definition);
  if (count === undefined) return undefined;
  const place = `nodes[${index}].extensions.EXT_mesh_gpu_instancing`;
  const [translation, rotation, scale] = Object.entries(INSTANCE_PARTS).map(([semantic, usual]) => {
    const [given, size] = [definition.extensions?.EXT_mesh_gpu_instancing?.attributes[semantic], usual.length];
    if (given === undefined) return () => usual;
    const accessor = accessors(given);
    if (accessor.count !== count || accessor.components !== size)
      throw new ModelError(`${place}.attributes.${semantic} must have ${count} elements of VEC${size}`);
    return (instance: number) => accessor.floats().subarray(size * instance, size * instance + size);
  });
  return Array.from({ length: count }, (_, instance) => {
    const matrix = compose(translation(instance), rotation(instance), scale(instance));
    if (!matrix.every(Number.isFinite))
      throw new ModelError(`${place}: the transform of instance ${instance} is not finite`);
    return matrix;
  });
}

function readSkin(
  accessors: Accessors,
  nodes: readonly ModelNode[],
  { joints, inverseBindMatrices }: Item<'skins'>,
): { skin: Skin; rest: Float32Array[] } {
  const stored = inverseBindMatrices === undefined ? undefined : accessors(inverseBindMatrices).floats();
  const inverses = joints.map((_, index) => stored?.subarray(16 * index, 16 * index + 16) ?? mat4.identity());
  const rest = joints.map((joint, index) => mat4.multiply(nodes[joint].worldMatrix, inverses[index]));
  return { skin: { joints: joints.map((joint) => nodes[joint]), inverseBindMatrices: inverses }, rest };
}

export interface Stage {
  readonly accessors: Accessors;
  readonly meshes: Meshes;
  readonly nodes: readonly BuiltNode[];
  readonly animations: readonly Animation[];
}

/** Gives the drawn nodes their primitives and weights, and lists the draws. */
export function place(
  { json, budget }: GltfFile,
  { accessors, meshes, nodes, animations }: Stage,
  drawn: readonly Drawn[],
  progress: Progress,
): Placement[] {
  const channels = animations.flatMap((animation) => animation.channels);
  const morphingNodes = new Set(channels.filter(({ path }) => path === 'weights').map(({ node }) => node));
  const skins = new Map<number, ReturnType<typeof readSkin>>();
  const posed = new Map<string, Primitive[]>();
  const placements: Placement[] = [];
  for (const [done, each] of drawn.entries()) {
    const { index, mesh, definition } = each;
    const [node, source] = [nodes[index], (json.meshes ?? [])[mesh]];
    const skinIndex = source.primitives.every(({ attributes }) => 'JOINTS_0' in attributes)
      ? definition.skin
      : undefined;
    const { skin, rest } =
      skinIndex === undefined
        ? {}
        : remember(skins, skinIndex, () => readSkin(accessors, nodes, (json.skins ?? [])[skinIndex]));
    const targets = targetCount(json, definition);
    // Each placement is measured against every joint and target in every frame.
    budget.spend(source.primitives.length * 16 * (targets + (rest?.length ?? 0)), `nodes[${index}]`);
    const given = definition.weights ?? source.weights ?? [];
    const weights = Array.from({ length: targets }, (_, target) => given[target] ?? 0);
    const morphing = morphingNodes.has(node);
    const animated = morphing || (skin !== undefined && channels.length > 0);
    if (targets > 0) node.weights = weights;
    node.primitives = remember(posed, `${mesh} ${skinIndex} ${morphing} ${definition.weights}`, () =>
      meshes.primitives(mesh, { weights, joints: rest, morphing, animated }),
    );

    const add = (matrix: Float32Array, more: Partial<Placement>): void => {
      const frontFace = frontFaceOf(skin ? node.worldMatrix : matrix);
      for (const primitive of node.primitives) placements.push({ node, primitive, matrix, frontFace, ...more });
    };
    const instances = skin ? undefined : instancesOf(json, accessors, each);
    // The joints have already put a skinned mesh in the world.
    if (skin) add(mat4.identity(), { skin });
    else if (!instances) add(node.worldMatrix, {});
    for (const instance of instances ?? []) add(mat4.multiply(node.worldMatrix, instance), { instance });
    progress(done + 1, drawn.length);
  }
  return placements;
}
