// Tangents by MikkTSpace's rule, which normal maps are baked for: at each vertex, the directions in which u grows on the
// triangles around it, laid in the plane of its normal and weighted by their angles. Mirrored triangles are kept apart.
import { vec3d } from 'wgpu-matrix';
import { type Mapping, uvNameOf } from '../material.ts';
import type { Deformation } from '../model.ts';
import { remember } from '../remember.ts';
import { type Budget, VERTEX_BYTES } from './budget.ts';
import { type Attributes, gather } from './vertices.ts';

const [X, Y] = [vec3d.create(1, 0, 0), vec3d.create(0, 1, 0)];
const [first, second, along, normal, projected] = Array.from({ length: 5 }, () => vec3d.create());

function edge(position: Float32Array, from: number, to: number, out: Float64Array): Float64Array {
  for (let axis = 0; axis < 3; axis++) out[axis] = position[3 * to + axis] - position[3 * from + axis];
  return out;
}

/** The unit vector of a direction's part across `normal`, or zeros. */
function flatten(direction: Float64Array, out: Float64Array): Float64Array {
  const length = vec3d.length(vec3d.addScaled(direction, normal, -vec3d.dot(direction, normal), out));
  return length > 0 && length < Infinity ? vec3d.divScalar(out, length, out) : vec3d.zero(out);
}

/** For each triangle: the direction in which u grows, and the handedness, which is 0 if the texture has no area there. */
function triangleTangents(attributes: Attributes, corners: Uint32Array, space: Mapping): Float32Array {
  const [uv, m] = [attributes[uvNameOf(space)] as Float32Array, space.transform];
  const step = (from: number, to: number, row: number): number =>
    m[row] * (uv[2 * to] - uv[2 * from]) + m[3 + row] * (uv[2 * to + 1] - uv[2 * from + 1]);
  const tangents = new Float32Array((4 * corners.length) / 3);
  for (let i = 0; i < corners.length; i += 3) {
    const a = corners[i];
    const b = corners[i + 1];
    const c = corners[i + 2];
    const side = Math.sign(step(a, b, 0) * step(a, c, 1) - step(a, c, 0) * step(a, b, 1)) || 0;
    vec3d.scale(edge(attributes.position, a, b, first), side * step(a, c, 1), along);
    vec3d.addScaled(along, edge(attributes.position, a, c, second), -side * step(a, b, 1), along);
    tangents.set(vec3d.divScalar(along, vec3d.length(along) || 1, along), (4 * i) / 3);
    // A normal map's +y is where v shrinks, seen from the side that the normals are on.
    const facing = vec3d.dot(
      vec3d.cross(first, second, projected),
      take(attributes.normal as Float32Array, 3 * a, normal),
    );
    tangents[(4 * i) / 3 + 3] = facing < 0 ? side : -side;
  }
  return tangents;
}

function take(values: Float32Array, at: number, out: Float64Array): Float64Array {
  return vec3d.set(values[at], values[at + 1], values[at + 2], out);
}

function sideAt(triangles: Float32Array, corner: number): number {
  return triangles[4 * Math.floor(corner / 3) + 3];
}

/** Vertices with tangents, to which every primitive that shares them adds its triangles. */
class Sheet {
  readonly vertices: Deformation;
  readonly #tangents: Float32Array;
  readonly #sums: Float32Array;
  readonly #sides: Int8Array;

  constructor(budget: Budget, path: string, source: Deformation) {
    const count = source.attributes.position.length / 3;
    budget.spend((29 + VERTEX_BYTES) * count, path);
    this.#tangents = new Float32Array(4 * count);
    this.#sums = new Float32Array(3 * count);
    this.#sides = new Int8Array(count);
    this.vertices = { ...source, attributes: { ...source.attributes, tangent: this.#tangents } };
    for (let vertex = 0; vertex < count; vertex++) this.#finish(vertex);
  }

  /** False if a vertex would lie on both sides of a mirror. */
  add(corners: Uint32Array, triangles: Float32Array): boolean {
    const agrees = (vertex: number, corner: number): boolean => {
      this.#sides[vertex] ||= sideAt(triangles, corner);
      return this.#sides[vertex] * sideAt(triangles, corner) >= 0;
    };
    if (!corners.every(agrees)) return false;
    const { position, normal: normals } = this.vertices.attributes;
    for (let corner = 0; corner < corners.length; corner++) {
      const start = corner - (corner % 3);
      const vertex = corners[corner];
      take(normals as Float32Array, 3 * vertex, normal);
      flatten(edge(position, vertex, corners[start + ((corner + 1) % 3)], first), first);
      flatten(edge(position, vertex, corners[start + ((corner + 2) % 3)], second), second);
      const angle = Math.acos(Math.min(Math.max(vec3d.dot(first, second), -1), 1));
      flatten(take(triangles, (4 * start) / 3, along), projected);
      for (let axis = 0; axis < 3; axis++) this.#sums[3 * vertex + axis] += angle * projected[axis];
    }
    for (const vertex of corners) this.#finish(vertex);
    return true;
  }

  #finish(vertex: number): void {
    take(this.vertices.attributes.normal as Float32Array, 3 * vertex, normal);
    flatten(take(this.#sums, 3 * vertex, along), projected);
    // Where the texture gives no direction, any will do.
    if (vec3d.length(projected) === 0) flatten(Math.abs(normal[0]) < 0.9 ? X : Y, projected);
    for (let axis = 0; axis < 3; axis++) this.#tangents[4 * vertex + axis] = projected[axis];
    this.#tangents[4 * vertex + 3] = this.#sides[vertex] || 1;
  }
}

/** Gives a vertex on both sides of a mirror a twin. `order` lists the old vertex behind each new one. */
function splitSeams(corners: Uint32Array, triangles: Float32Array): { order: number[]; indices: Uint32Array } {
  const order: number[] = [];
  const [upright, mirrored] = [new Map<number, number>(), new Map<number, number>()];
  const indices = corners.map((vertex, corner) => {
    const side = sideAt(triangles, corner);
    return remember(
      side < 0 || (side === 0 && mirrored.has(vertex)) ? mirrored : upright,
      vertex,
      () => order.push(vertex) - 1,
    );
  });
  return { order, indices };
}

/** Makes the tangents of one file. */
export class Tangents {
  readonly #budget: Budget;
  readonly #sheets = new Map<Deformation, Map<string, Sheet>>();

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** `corners` lists triangles. The result has `indices` if they needed vertices of their own. */
  add(
    path: string,
    source: Deformation,
    corners: Uint32Array,
    space: Mapping,
  ): { vertices: Deformation; indices?: Uint32Array } {
    const budget = this.#budget;
    budget.spend(10 * corners.length, path);
    const triangles = triangleTangents(source.attributes, corners, space);
    const sheets = remember(this.#sheets, source, () => new Map());
    const shared = remember(sheets, `${space.uvSet} ${space.transform}`, () => new Sheet(budget, path, source));
    if (shared.add(corners, triangles)) return { vertices: shared.vertices };
    const { order, indices } = splitSeams(corners, triangles);
    const own = new Sheet(budget, path, gather(budget, path, source, order));
    own.add(indices, triangles);
    return { vertices: own.vertices, indices };
  }
}
