import type { Instances } from './instances.ts';

const planes = new Float64Array(24);

/** The six sides of Vulkan's clip volume, as unit normals that point inwards and distances. */
function findPlanes(m: ArrayLike<number>): void {
  for (let side = 0; side < 6; side++) {
    const [row, sign, w] = [side >> 1, side & 1 ? -1 : 1, side === 4 ? 0 : 1];
    for (let i = 0; i < 4; i++) planes[4 * side + i] = w * m[4 * i + 3] + sign * m[4 * i + row];
    // An endless far plane has no normal, and excludes nothing.
    const length = Math.hypot(planes[4 * side], planes[4 * side + 1], planes[4 * side + 2]) || 1;
    for (let i = 0; i < 4; i++) planes[4 * side + i] /= length;
  }
}

/** The instances that one view may show, run after run. */
export class Visible {
  readonly records: Int32Array;
  /** Which instance each of `records` is. */
  readonly slots: Int32Array;
  /** Where each run starts in `records`, and then where the last ends. */
  readonly starts: Int32Array;
  readonly #instances: Instances;
  readonly #ends: Int32Array;

  constructor(instances: Instances) {
    this.#instances = instances;
    this.#ends = Int32Array.from(instances.runs, ({ end }) => end);
    this.records = new Int32Array(instances.records.length);
    this.slots = new Int32Array(instances.records.length);
    this.starts = new Int32Array(instances.runs.length + 1);
  }

  get count(): number {
    return this.starts[this.starts.length - 1];
  }

  find(viewProjection: ArrayLike<number>): void {
    findPlanes(viewProjection);
    const { spheres, records: all } = this.#instances;
    const { records, slots, starts } = this;
    const ends = this.#ends;
    let count = 0;
    for (let run = 0, slot = 0; run < ends.length; run++) {
      for (const end = ends[run]; slot < end; slot++) {
        const x = spheres[4 * slot];
        const y = spheres[4 * slot + 1];
        const z = spheres[4 * slot + 2];
        const reach = -spheres[4 * slot + 3];
        let side = 0;
        while (side < 24 && planes[side] * x + planes[side + 1] * y + planes[side + 2] * z + planes[side + 3] >= reach)
          side += 4;
        if (side < 24) continue;
        slots[count] = slot;
        records[count++] = all[slot];
      }
      starts[run + 1] = count;
    }
  }
}
