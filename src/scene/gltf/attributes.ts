import type * as gltf from '@gltf-transform/core';
import { mat3d, mat4, vec3d } from 'wgpu-matrix';
import { ATTRIBUTE_SIZES, type AttributeName, ModelError } from '../model.ts';

export type Attributes = { position: Float32Array } & { [name in AttributeName]?: Float32Array };

/** How one node deforms a mesh. */
export interface Pose {
  weights: readonly number[];
  /** From the mesh to the world, for each joint. */
  joints: Float32Array[] | undefined;
}

const SEMANTICS: [AttributeName, string][] = [
  ['position', 'POSITION'],
  ['normal', 'NORMAL'],
  ['tangent', 'TANGENT'],
  ['uv', 'TEXCOORD_0'],
  ['uv1', 'TEXCOORD_1'],
  ['color', 'COLOR_0'],
];

/** The stored value that means 1, for each normalised component type. */
const UNITS: Record<number, number | undefined> = { 5120: 127, 5121: 255, 5122: 32767, 5123: 65535 };

/** A fresh array with `size` floats for each element; those that the accessor lacks are `fill`. */
export function readFloats(accessor: gltf.Accessor, size: number, fill = 0): Float32Array {
  const source = accessor.getArray() as ArrayLike<number>;
  const [count, stored] = [accessor.getCount(), accessor.getElementSize()];
  const unit = accessor.getNormalized() ? UNITS[accessor.getComponentType()] : undefined;
  if (!unit && stored === size) return new Float32Array(source);
  const floats = new Float32Array(count * size).fill(fill);
  for (let element = 0; element < count; element++) {
    for (let component = 0; component < stored; component++) {
      const value = source[element * stored + component];
      floats[element * size + component] = unit ? Math.max(value / unit, -1) : value;
    }
  }
  return floats;
}

function morph(
  values: Float32Array,
  size: number,
  semantic: string,
  source: gltf.Primitive,
  weights: readonly number[],
): void {
  for (const [index, target] of source.listTargets().entries()) {
    const accessor = target.getAttribute(semantic);
    if (!accessor || !weights[index]) continue;
    const offsets = readFloats(accessor, size);
    for (let i = 0; i < values.length; i++) values[i] += weights[index] * offsets[i];
  }
}

function skin(
  path: string,
  { position, normal, tangent }: Attributes,
  source: gltf.Primitive,
  joints: Float32Array[],
): void {
  const influences: [Float32Array, Float32Array][] = [];
  for (let set = 0; ; set++) {
    const [ids, weights] = [source.getAttribute(`JOINTS_${set}`), source.getAttribute(`WEIGHTS_${set}`)];
    if (!ids || !weights) break;
    influences.push([readFloats(ids, 4), readFloats(weights, 4)]);
  }
  const [matrix, normalMatrix, vector] = [mat4.create(), mat3d.create(), vec3d.create()];
  const at = (values: Float32Array, start: number): Float64Array =>
    vec3d.set(values[start], values[start + 1], values[start + 2], vector);
  for (let vertex = 0; vertex < position.length / 3; vertex++) {
    matrix.fill(0);
    let total = 0;
    for (const [ids, weights] of influences) {
      for (let i = 4 * vertex; i < 4 * vertex + 4; i++) {
        if (weights[i] === 0) continue;
        const joint = joints[ids[i]];
        if (!joint) throw new ModelError(`${path} uses joint ${ids[i]}, but its skin has ${joints.length}`);
        for (let j = 0; j < 16; j++) matrix[j] += weights[i] * joint[j];
        total += weights[i];
      }
    }
    if (total === 0) continue;
    // This divides by w, which is the sum of the weights, so weights that miss 1 do no harm.
    position.set(vec3d.transformMat4(at(position, 3 * vertex), matrix, vector), 3 * vertex);
    if (normal) {
      mat3d.transpose(mat3d.inverse(mat3d.fromMat4(matrix, normalMatrix), normalMatrix), normalMatrix);
      normal.set(vec3d.transformMat3(at(normal, 3 * vertex), normalMatrix, vector), 3 * vertex);
    }
    tangent?.set(vec3d.transformMat4Upper3x3(at(tangent, 4 * vertex), matrix, vector), 4 * vertex);
  }
}

/** Gives the first three floats of each element a length of 1. False if one has no direction. */
function normalise(values: Float32Array, size: number): boolean {
  for (let i = 0; i < values.length; i += size) {
    const length = Math.sqrt(values[i] ** 2 + values[i + 1] ** 2 + values[i + 2] ** 2);
    if (!(length > 0 && length < Infinity)) return false;
    for (let axis = 0; axis < 3; axis++) values[i + axis] /= length;
  }
  return true;
}

/** The accessors that `readAttributes` reads when there is no pose. */
export function accessorsOf(source: gltf.Primitive): (gltf.Accessor | null)[] {
  return SEMANTICS.map(([, semantic]) => source.getAttribute(semantic));
}

/** Reads a primitive's vertices as floats and poses them. Normals and tangents that have no direction are dropped. */
export function readAttributes(
  path: string,
  source: gltf.Primitive,
  pose: Pose,
  warn: (text: string) => void,
): Attributes {
  const attributes = {} as Attributes;
  for (const [name, semantic] of SEMANTICS) {
    const accessor = source.getAttribute(semantic);
    if (!accessor) continue;
    const values = readFloats(accessor, ATTRIBUTE_SIZES[name], 1);
    morph(values, ATTRIBUTE_SIZES[name], semantic, source, pose.weights);
    attributes[name] = values;
  }
  if (pose.joints) skin(path, attributes, source, pose.joints);
  const broken = attributes.position.findIndex((value) => !Number.isFinite(value));
  if (broken >= 0) throw new ModelError(`${path}: the position of vertex ${Math.floor(broken / 3)} is not finite`);
  for (const name of ['normal', 'tangent'] as const) {
    const values = attributes[name];
    if (!values || normalise(values, ATTRIBUTE_SIZES[name])) continue;
    warn(`some ${name}s are zero or not finite, so their primitives' ${name}s are ignored`);
    delete attributes[name];
  }
  // A tangent means nothing without the normal that it was made for.
  if (!attributes.normal) delete attributes.tangent;
  return attributes;
}
