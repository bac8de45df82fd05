import { vertexBounds } from '../bounds.ts';
import { ATTRIBUTES, type Bounds, type Deformation } from '../model.ts';

/** A deformation's place in the buffer, and what is needed to bound it in any pose. */
export interface Shape {
  readonly at: number;
  readonly bounds: Bounds;
  /** Of each target's offsets. */
  readonly reaches: readonly (Bounds | undefined)[];
}

function sizeOf({ attributes, targets, influences }: Deformation): number {
  const arrays = targets.reduce(
    (sum, target) => sum + ATTRIBUTES.filter((name) => target[name]).length,
    2 * influences.length,
  );
  return 1 + targets.length + (arrays * attributes.position.length) / 3;
}

/**
 * Lays out morph targets and skin weights for the vertex shader, in units of four words. A shape starts with its first
 * vertex and its numbers of vertices, targets and sets of influences. Then come a mask of attributes and a start for each
 * target, each set's joints and weights, and the targets' offsets.
 */
export function packShapes(firstVertices: ReadonlyMap<Deformation, number>): {
  data: Int32Array;
  shapes: Map<Deformation, Shape>;
} {
  const data = new Int32Array(4 * [...firstVertices.keys()].reduce((sum, each) => sum + sizeOf(each), 1));
  const floats = new Float32Array(data.buffer);
  const shapes = new Map<Deformation, Shape>();
  let end = 0;
  for (const [deformation, firstVertex] of firstVertices) {
    const { attributes, targets, influences } = deformation;
    const [at, count] = [end, attributes.position.length / 3];
    const append = (values: Float32Array): void => {
      const size = values.length / count;
      for (let vertex = 0; vertex < count; vertex++, end++) {
        for (let i = 0; i < size; i++) floats[4 * end + i] = values[size * vertex + i];
      }
    };
    data.set([firstVertex, count, targets.length, influences.length], 4 * at);
    end += 1 + targets.length;
    for (const { joints, weights } of influences) [joints, weights].forEach(append);
    for (const [index, target] of targets.entries()) {
      data.set(
        [ATTRIBUTES.reduce((mask, name, bit) => mask | (target[name] ? 1 << bit : 0), 0), end],
        4 * (at + 1 + index),
      );
      ATTRIBUTES.flatMap((name) => (target[name] ? [target[name]] : [])).forEach(append);
    }
    shapes.set(deformation, {
      at,
      bounds: vertexBounds(attributes.position),
      reaches: targets.map(({ position }) => position && vertexBounds(position)),
    });
  }
  return { data, shapes };
}

/** Holds all of a shape's vertices under these weights. */
export function morphedBounds({ bounds, reaches }: Shape, weights: ArrayLike<number>): Bounds {
  const [min, max]: [number, number, number][] = [[...bounds.min], [...bounds.max]];
  for (const [target, reach] of reaches.entries()) {
    const weight = weights[target];
    for (let axis = 0; reach && weight && axis < 3; axis++) {
      min[axis] += weight * (weight < 0 ? reach.max : reach.min)[axis];
      max[axis] += weight * (weight < 0 ? reach.min : reach.max)[axis];
    }
  }
  return { min, max };
}
