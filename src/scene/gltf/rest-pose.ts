import { mat3d, mat4, vec3d } from 'wgpu-matrix';
import { ATTRIBUTE_SIZES, type AttributeName, type Deformation, type Influences, ModelError } from '../model.ts';
import { normalise } from './accessors.ts';
import { VERTEX_BYTES } from './budget.ts';
import type { GltfFile } from './file.ts';
import { type Attributes, bytesOf, checkFinite, flatNormals } from './vertices.ts';

/** How one node deforms a mesh. */
export interface Pose {
  readonly weights: readonly number[];
  /** From the mesh to the world, for each joint. */
  readonly joints: readonly Float32Array[] | undefined;
}

function skin(
  path: string,
  { position, normal, tangent }: Attributes,
  influences: readonly Influences[],
  joints: readonly Float32Array[],
): void {
  const [matrix, normalMatrix, vector] = [mat4.create(), mat3d.create(), vec3d.create()];
  const at = (values: Float32Array, start: number): Float64Array =>
    vec3d.set(values[start], values[start + 1], values[start + 2], vector);
  for (let vertex = 0; vertex < position.length / 3; vertex++) {
    matrix.fill(0);
    let total = 0;
    for (const { joints: ids, weights } of influences) {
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

/** A copy of the vertices, morphed and then skinned. */
export function applyPose(
  { budget, warn }: GltfFile,
  path: string,
  source: Deformation,
  { weights, joints }: Pose,
): Attributes {
  const active = [...source.targets.entries()].filter(([index]) => weights[index]);
  // Targets and joints take time and no memory, which a file could otherwise ask for without end.
  const worked = [source.attributes, ...active.map(([, target]) => target), ...source.influences];
  budget.spend(bytesOf(worked) + (VERTEX_BYTES * source.attributes.position.length) / 3, path);
  const attributes: Attributes = Object.fromEntries(
    Object.entries(source.attributes).map(([name, values]) => [name, values.slice()]),
  ) as Attributes;
  for (const [index, target] of active) {
    for (const [name, offsets] of Object.entries(target)) {
      const values = attributes[name as AttributeName];
      for (let i = 0; values && i < values.length; i++) values[i] += weights[index] * offsets[i];
    }
  }
  if (joints) skin(path, attributes, source.influences, joints);
  checkFinite(path, attributes.position);
  if (source.flat) attributes.normal = flatNormals(attributes.position);
  for (const name of ['normal', 'tangent'] as const) {
    const [values, given, size] = [attributes[name], source.attributes[name], ATTRIBUTE_SIZES[name]];
    if (!values || !given || normalise(values, size)) continue;
    // A joint that is scaled to nothing hides its part, and the rest of the mesh must still be lit.
    warn(`some ${name}s have no direction in the rest pose, and keep the one that the file gives`);
    for (let i = 0; i < values.length; i += size) {
      if (!normalise(values.subarray(i, i + size), size)) values.set(given.subarray(i, i + size), i);
    }
  }
  return attributes;
}
