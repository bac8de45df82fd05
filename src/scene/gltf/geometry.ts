import { type Mapping, uvNameOf } from '../material.ts';
import { type Deformation, ModelError, type Primitive } from '../model.ts';
import type { Budget } from './budget.ts';
import type { Tangents } from './tangents.ts';
import { flatNormals, gather } from './vertices.ts';

/** What a primitive draws, before it is posed. */
export interface Geometry {
  readonly topology: Primitive['topology'];
  readonly vertices: Deformation;
  readonly indices: Uint32Array | undefined;
}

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

function orderOf({ vertices, indices }: Omit<Geometry, 'topology'>): Uint32Array {
  return indices ?? new Uint32Array(vertices.attributes.position.length / 3).map((_, index) => index);
}

/** Gives triangles the normals that they lack. Returns `undefined` if there are too few vertices to draw anything. */
export function buildGeometry(
  budget: Budget,
  path: string,
  mode: number,
  given: Omit<Geometry, 'topology'>,
): Geometry | undefined {
  const [topology, fewest] = MODES[mode];
  const { vertices, indices } = given;
  const vertexCount = vertices.attributes.position.length / 3;
  const count = indices?.length ?? vertexCount;
  // For an order, and for the list that a strip or a fan becomes.
  budget.spend(count * (mode > TRIANGLES ? 16 : 4), path);
  const outside = indices?.find((index) => index >= vertexCount);
  if (outside !== undefined)
    throw new ModelError(`${path}: index ${outside} is out of range for ${vertexCount} vertices`);
  if (count < fewest) return undefined;

  if (mode >= TRIANGLES && !vertices.attributes.normal) {
    budget.spend(count * (mode > TRIANGLES ? 36 : 12), path);
    const apart = gather(budget, path, vertices, triangleList(mode, orderOf(given)));
    const attributes = { ...apart.attributes, normal: flatNormals(apart.attributes.position) };
    return { topology: 'triangle-list', vertices: { ...apart, attributes, flat: true }, indices: undefined };
  }
  if (mode === TRIANGLE_FAN) return { topology, vertices, indices: triangleList(mode, orderOf(given)) };
  if (mode !== LINE_LOOP) return { topology, vertices, indices };
  const open = orderOf(given);
  return { topology, vertices, indices: new Uint32Array(count + 1).map((_, index) => open[index % count]) };
}

/** Gives triangles the tangents that they lack, if they have the coordinates for that. */
export function withTangents(tangents: Tangents, path: string, geometry: Geometry, space: Mapping): Geometry {
  const { topology, vertices } = geometry;
  const { attributes } = vertices;
  if (!topology.startsWith('triangle') || attributes.tangent || !attributes[uvNameOf(space)]) return geometry;
  const corners = triangleList(topology === 'triangle-strip' ? TRIANGLE_STRIP : TRIANGLES, orderOf(geometry));
  const made = tangents.add(path, vertices, corners, space);
  return { ...geometry, ...made, topology: made.indices ? 'triangle-list' : topology };
}
