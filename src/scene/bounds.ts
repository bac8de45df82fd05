import type { Bounds, Placement } from './model.ts';

class Box {
  readonly min: [number, number, number] = [Infinity, Infinity, Infinity];
  readonly max: [number, number, number] = [-Infinity, -Infinity, -Infinity];

  add(axis: number, value: number): void {
    this.min[axis] = Math.min(this.min[axis], value);
    this.max[axis] = Math.max(this.max[axis], value);
  }

  finish(): Bounds {
    return this.min[0] > this.max[0] ? { min: [0, 0, 0], max: [0, 0, 0] } : { min: this.min, max: this.max };
  }
}

/** Counts only the vertices that are drawn, since primitives may share one large array. */
export function vertexBounds(positions: Float32Array, indices: Uint32Array | undefined): Bounds {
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
  for (const { matrix, primitive } of placements) {
    for (let corner = 0; corner < 8; corner++) {
      const [x, y, z] = [0, 1, 2].map((axis) => primitive.bounds[(corner >> axis) & 1 ? 'max' : 'min'][axis]);
      for (let axis = 0; axis < 3; axis++) {
        box.add(axis, matrix[axis] * x + matrix[4 + axis] * y + matrix[8 + axis] * z + matrix[12 + axis]);
      }
    }
  }
  return box.finish();
}

export function centerOf({ min, max }: Bounds): [number, number, number] {
  return [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
}
