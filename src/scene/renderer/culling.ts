import type { Assets } from './assets.ts';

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

function isInside(x: number, y: number, z: number, least: number): boolean {
  const p = planes;
  return (
    p[0] * x + p[1] * y + p[2] * z + p[3] >= least &&
    p[4] * x + p[5] * y + p[6] * z + p[7] >= least &&
    p[8] * x + p[9] * y + p[10] * z + p[11] >= least &&
    p[12] * x + p[13] * y + p[14] * z + p[15] >= least &&
    p[16] * x + p[17] * y + p[18] * z + p[19] >= least &&
    p[20] * x + p[21] * y + p[22] * z + p[23] >= least
  );
}

/**
 * The words of a draw in `Visible.commands`: Vulkan's indexed indirect command. One without indices has its first vertex
 * at FIRST, and its first instance at VERTEX_OFFSET too, where Vulkan reads that.
 */
export const [COUNT, INSTANCES, FIRST, VERTEX_OFFSET, FIRST_INSTANCE, COMMAND_WORDS] = [0, 1, 2, 3, 4, 5];

/** The instances that one view may show, and a draw for each run that has any. */
export class Visible {
  readonly records: Int32Array;
  /** Which instance each of `records` is. */
  readonly slots: Int32Array;
  readonly commands: Int32Array;
  /** How many commands come before each run, and then how many there are. */
  readonly starts: Int32Array;
  instanceCount = 0;
  readonly #instances: Assets['instances'];
  /** For each run: where it ends, how many indices or vertices it has, the first, and its vertex offset or -1. */
  readonly #runs: Int32Array;

  constructor({ instances, ranges }: Assets) {
    const { runs, records } = instances;
    this.#instances = instances;
    this.#runs = new Int32Array(4 * runs.length);
    for (const [
      index,
      {
        end,
        primitive: { indices, vertexCount },
      },
    ] of runs.entries()) {
      const { firstIndex, firstVertex } = ranges[index];
      this.#runs.set(
        indices ? [end, indices.length, firstIndex, firstVertex] : [end, vertexCount, firstVertex, -1],
        4 * index,
      );
    }
    this.records = new Int32Array(records.length + 1);
    this.slots = new Int32Array(records.length);
    this.commands = new Int32Array(COMMAND_WORDS * runs.length);
    this.starts = new Int32Array(runs.length + 1);
  }

  find(viewProjection: ArrayLike<number>): void {
    findPlanes(viewProjection);
    const { spheres, records: all } = this.#instances;
    const { records, slots, starts, commands } = this;
    const runs = this.#runs;
    let count = 0;
    let draws = 0;
    for (let run = 0, slot = 0; 4 * run < runs.length; run++) {
      const first = count;
      for (const end = runs[4 * run]; slot < end; slot++) {
        if (!isInside(spheres[4 * slot], spheres[4 * slot + 1], spheres[4 * slot + 2], -spheres[4 * slot + 3]))
          continue;
        slots[count] = slot;
        records[count++] = all[slot];
      }
      if (count > first) {
        const at = COMMAND_WORDS * draws++;
        commands[at + COUNT] = runs[4 * run + 1];
        commands[at + INSTANCES] = count - first;
        commands[at + FIRST] = runs[4 * run + 2];
        commands[at + VERTEX_OFFSET] = runs[4 * run + 3] < 0 ? first : runs[4 * run + 3];
        commands[at + FIRST_INSTANCE] = first;
      }
      starts[run + 1] = draws;
    }
    this.instanceCount = count;
  }
}
