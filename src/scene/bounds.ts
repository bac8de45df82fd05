import type { Bounds, Placement } from './model.ts';

/** Bounds that grow. */
export class Box {
  readonly min: [number, number, number] = [Infinity, Infinity, Infinity];
  readonly max: [number, number, number] = [-Infinity, -Infinity, -Infinity];

  clear(): this {
    for (let axis = 0; axis < 3; axis++) {
      this.min[axis] = Infinity;
      this.max[axis] = -Infinity;
    }
    return this;
  }

  add(axis: number, value: number): void {
    if (value < this.min[axis]) this.min[axis] = value;
    if (value > this.max[axis]) this.max[axis] = value;
  }

  addBox(other: Box): this {
    for (let axis = 0; axis < 3 && !other.isEmpty; axis++) {
      this.add(axis, other.min[axis]);
      this.add(axis, other.max[axis]);
    }
    return this;
  }

  /** Adds a box that a matrix has moved. */
  addMoved({ min, max }: Bounds, matrix: ArrayLike<number>): this {
    for (let axis = 0; axis < 3; axis++) {
      let low = matrix[12 + axis];
      let high = low;
      for (let from = 0; from < 3; from++) {
        const factor = matrix[4 * from + axis];
        low += factor * (factor < 0 ? max[from] : min[from]);
        high += factor * (factor < 0 ? min[from] : max[from]);
      }
      this.add(axis, low);
      this.add(axis, high);
    }
    return this;
  }

  get isEmpty(): boolean {
    return this.min[0] > this.max[0];
  }

  finish(): Bounds {
    return this.isEmpty ? { min: [0, 0, 0], max: [0, 0, 0] } : { min: this.min, max: this.max };
  }
}

/** Counts only the vertices that are drawn, since primitives may share one large array. */
export function vertexBounds(positions: Float32Array, indices?: Uint32Array): Bounds {
  const box = new Box();
  const count = indices?.length ?? positions.length / 3;
  for (let i = 0; i < count; i++) {
    const first = 3 * (indices ? indices[i] : i);
    for (let axis = 0; axis < 3; axis++) box.add(axis, positions[first + axis]);
  }
  return box.finish();
}

export function worldBounds(placements: readonly Placement[]): Bounds {
  const box = new Box();
  for (const { matrix, primitive } of placements) box.addMoved(primitive.bounds, matrix);
  return box.finish();
}

export function centerOf({ min, max }: Bounds): [number, number, number] {
  return [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
}
