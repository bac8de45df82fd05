import { ModelError } from '../model.ts';

const MIB = 2 ** 20;
/** Enough for three plain 4096 × 4096 textures, which can compress to almost nothing. */
const BASE = 256 * MIB;
/** Draco geometry and JPEG textures grow 20 to 100 times. */
const PER_FILE_BYTE = 256;

/** What an object such as a placement or a matrix is counted as. */
export const OBJECT_BYTES = 256;
/** Primitives may share arrays, yet each set of vertices is laid out again for the GPU, with every attribute. */
export const VERTEX_BYTES = 72;

/** What one load may decode. A few bytes of a file can ask for any amount, so each part is counted before it is made. */
export class Budget {
  readonly #given: number | undefined;
  #fileBytes = 0;
  #spent = 0;

  constructor(given: number | undefined) {
    this.#given = given;
  }

  get left(): number {
    return this.#limit - this.#spent;
  }

  addFile(bytes: number): void {
    this.#fileBytes += bytes;
  }

  spend(bytes: number, place: string): void {
    if (bytes > this.left) {
      const show = (size: number): string => (size < MIB ? `${size} bytes` : `${Math.ceil(size / MIB)} MiB`);
      throw new ModelError(
        `${place} would take the decoded model to ${show(this.#spent + bytes)}, past its budget of ${show(this.#limit)}; the option "budget" raises that`,
      );
    }
    this.#spent += bytes;
  }

  get #limit(): number {
    return this.#given ?? BASE + PER_FILE_BYTE * this.#fileBytes;
  }
}
