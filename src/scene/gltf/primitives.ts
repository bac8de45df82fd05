import type * as gltf from '@gltf-transform/core';
import { vec3d } from 'wgpu-matrix';
import { vertexBounds } from '../bounds.ts';
import { ATTRIBUTE_SIZES, type AttributeName, type Material, ModelError, type Primitive } from '../model.ts';
import type { Attributes } from './attributes.ts';

const [LINE_LOOP, TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN] = [2, 4, 5, 6];

/** For each of glTF's modes, what it is drawn as and the fewest vertices that draw anything. */
const MODES: [Primitive['topology'], number][] = [
  ['point-list', 1],
  ['line-list', 2],
  ['line-strip', 2],
  ['line-strip', 2],
  ['triangle-list', 3],
  ['triangle-strip', 3],
  ['triangle-list', 3],
];

function triangleList(mode: number, order: Uint32Array): Uint32Array {
  if (mode === TRIANGLES) return order.subarray(0, order.length - (order.length % 3));
  const list = new Uint32Array(3 * (order.length - 2));
  for (let i = 0; i < order.length - 2; i++) {
    // Every other triangle of a strip is turned over, to keep the winding.
    list[3 * i] = order[mode === TRIANGLE_STRIP ? i + (i % 2) : 0];
    list[3 * i + 1] = order[mode === TRIANGLE_STRIP ? i + 1 - (i % 2) : i + 1];
    list[3 * i + 2] = order[i + 2];
  }
  return list;
}

/** Gives every triangle vertices of its own, which all have the normal of its plane. */
function withFlatNormals(shared: Attributes, corners: Uint32Array): Attributes {
  const attributes = {} as Attributes;
  for (const [name, values] of Object.entries(shared) as [AttributeName, Float32Array][]) {
    const size = ATTRIBUTE_SIZES[name];
    const copy = new Float32Array(corners.length * size);
    for (let i = 0; i < corners.length; i++) {
      for (let component = 0; component < size; component++)
        copy[i * size + component] = values[corners[i] * size + component];
    }
    attributes[name] = copy;
  }
  const { position } = attributes;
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
  return { ...attributes, normal };
}

function readIndices(path: string, source: gltf.Primitive, vertexCount: number): Uint32Array | undefined {
  const stored = source.getIndices()?.getArray() as ArrayLike<number> | undefined;
  const indices = stored && new Uint32Array(stored);
  const outside = indices?.find((index) => index >= vertexCount);
  if (outside !== undefined)
    throw new ModelError(`${path}: index ${outside} is out of range for ${vertexCount} vertices`);
  return indices;
}

/** Returns `undefined` if there are too few vertices to draw anything. */
export function convertPrimitive(
  path: string,
  source: gltf.Primitive,
  shared: Attributes,
  material: Material,
): Primitive | undefined {
  const mode = source.getMode();
  let [topology, fewest] = MODES[mode];
  let attributes = shared;
  let indices = readIndices(path, source, shared.position.length / 3);
  const count = indices?.length ?? shared.position.length / 3;
  if (count < fewest) return undefined;
  const order = (): Uint32Array => indices ?? new Uint32Array(count).map((_, index) => index);

  if (mode >= TRIANGLES && !shared.normal) {
    attributes = withFlatNormals(shared, triangleList(mode, order()));
    [topology, indices] = ['triangle-list', undefined];
  } else if (mode === TRIANGLE_FAN) {
    indices = triangleList(mode, order());
  } else if (mode === LINE_LOOP) {
    const open = order();
    indices = new Uint32Array(count + 1).map((_, index) => open[index % count]);
  }
  const { position } = attributes;
  return {
    topology,
    vertexCount: position.length / 3,
    attributes,
    indices,
    material,
    bounds: vertexBounds(position, indices),
  };
}
