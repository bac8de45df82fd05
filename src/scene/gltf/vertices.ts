import { vec3d } from 'wgpu-matrix';
import {
  ATTRIBUTE_SIZES,
  ATTRIBUTES,
  type AttributeName,
  type Deformation,
  type Influences,
  ModelError,
  type MorphTarget,
} from '../model.ts';
import type { Accessor } from './accessors.ts';
import { type Budget, VERTEX_BYTES } from './budget.ts';
import type { GltfFile } from './file.ts';

export type Attributes = { position: Float32Array } & { [name in AttributeName]?: Float32Array };

/** Accessors by glTF's names for them. */
export type Semantics = Readonly<Record<string, Accessor | undefined>>;

const SEMANTICS: Record<AttributeName, string> = {
  position: 'POSITION',
  normal: 'NORMAL',
  tangent: 'TANGENT',
  uv: 'TEXCOORD_0',
  uv1: 'TEXCOORD_1',
  color: 'COLOR_0',
};

export function bytesOf(sets: readonly (MorphTarget | Influences)[]): number {
  return sets.flatMap((set): Float32Array[] => Object.values(set)).reduce((sum, values) => sum + values.byteLength, 0);
}

export function checkFinite(path: string, position: Float32Array): void {
  for (let i = 0; i < position.length; i++) {
    if (!Number.isFinite(position[i]))
      throw new ModelError(`${path}: the position of vertex ${Math.floor(i / 3)} is not finite`);
  }
}

/** Reads a primitive's vertices as floats. Normals and tangents that have no direction are dropped. */
export function readVertices(
  { budget, warn }: GltfFile,
  path: string,
  own: Semantics,
  morphs: readonly Semantics[],
  skinned: boolean,
): Deformation {
  const count = (own.POSITION as Accessor).count;
  const sized = (accessor: Accessor): Accessor => {
    if (accessor.count === count) return accessor;
    throw new ModelError(`${path}: ${accessor.place} has ${accessor.count} elements, but POSITION has ${count}`);
  };
  const offsets = morphs.flatMap((target) => ATTRIBUTES.filter((name) => target[SEMANTICS[name]])).length;
  budget.spend(count * (VERTEX_BYTES + 16 * offsets), path);

  const attributes = {} as Attributes;
  for (const name of ATTRIBUTES) {
    const accessor = own[SEMANTICS[name]];
    // A tangent means nothing without the normal that it was made for.
    if (!accessor || (name === 'tangent' && !attributes.normal)) continue;
    const isDirection = name === 'normal' || name === 'tangent';
    const values = isDirection ? sized(accessor).directions() : sized(accessor).floats(ATTRIBUTE_SIZES[name], 1);
    if (values) attributes[name] = values;
    else warn(`some ${name}s are zero or not finite, so their primitives' ${name}s are ignored`);
  }
  checkFinite(path, attributes.position);

  const targets = morphs.map((target): MorphTarget => {
    const moved = ATTRIBUTES.filter((name) => attributes[name] && target[SEMANTICS[name]]);
    return Object.fromEntries(
      moved.map((name) => [name, sized(target[SEMANTICS[name]] as Accessor).floats(ATTRIBUTE_SIZES[name])]),
    );
  });
  const influences: Influences[] = [];
  for (let set = 0; skinned; set++) {
    const [joints, weights] = [own[`JOINTS_${set}`], own[`WEIGHTS_${set}`]];
    if (!joints || !weights) break;
    influences.push({ joints: sized(joints).floats(), weights: sized(weights).floats() });
  }
  return { attributes, targets, influences, flat: false };
}

/** The vertices that `order` lists, in that order. */
export function gather(budget: Budget, path: string, source: Deformation, order: ArrayLike<number>): Deformation {
  const { attributes, targets, influences, flat } = source;
  const count = attributes.position.length / 3;
  budget.spend((VERTEX_BYTES + bytesOf([attributes, ...targets, ...influences]) / count) * order.length, path);
  const pick = (values: Float32Array): Float32Array => {
    const size = values.length / count;
    const copy = new Float32Array(order.length * size);
    for (let i = 0; i < order.length; i++) {
      for (let component = 0; component < size; component++)
        copy[i * size + component] = values[order[i] * size + component];
    }
    return copy;
  };
  const all = <T extends object>(set: T): T =>
    Object.fromEntries(Object.entries(set).map(([name, values]) => [name, pick(values)])) as T;
  return { attributes: all(attributes), targets: targets.map(all), influences: influences.map(all), flat };
}

/** For a list of triangles that share no vertices: the normal of each one's plane. */
export function flatNormals(position: Float32Array): Float32Array {
  const normal = new Float32Array(position.length);
  const [first, second, cross] = [vec3d.create(), vec3d.create(), vec3d.create()];
  for (let i = 0; i < position.length; i += 9) {
    for (let axis = 0; axis < 3; axis++) {
      first[axis] = position[i + 3 + axis] - position[i + axis];
      second[axis] = position[i + 6 + axis] - position[i + axis];
    }
    const length = vec3d.length(vec3d.cross(first, second, cross));
    for (let j = 0; j < 9; j++) normal[i + j] = length > 0 ? cross[j % 3] / length : Number(j % 3 === 2);
  }
  return normal;
}
