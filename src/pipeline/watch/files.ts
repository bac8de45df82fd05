import { compileTracked } from '../../shader/compile.ts';
import { Dependencies, type ShaderOrigin } from '../../shader/origin.ts';

/** A shader that `compileFile` made, and the newest code that its files have given. */
export class WatchedFile {
  readonly #origin: ShaderOrigin;
  code: Uint32Array;
  /** Whether its files, as they are now, fail to compile. */
  isBroken = false;
  #dependencies: Dependencies;
  #lastChanges: string | undefined;

  constructor(code: Uint32Array, origin: ShaderOrigin) {
    this.code = code;
    this.#origin = origin;
    this.#dependencies = origin.dependencies;
  }

  get path(): string {
    return this.#origin.file;
  }

  /** A change counts once it has stayed the same between two polls, since saving a file can take several steps. */
  poll(): 'same' | 'changing' | 'changed' {
    const before = this.#lastChanges;
    this.#lastChanges = this.#dependencies.changes();
    if (this.#lastChanges === undefined) return 'same';
    return this.#lastChanges === before ? 'changed' : 'changing';
  }

  async compile(): Promise<void> {
    const { file, options } = this.#origin;
    this.#dependencies = new Dependencies();
    this.#lastChanges = undefined;
    this.isBroken = true;
    this.code = await compileTracked(file, options, this.#dependencies);
    this.isBroken = false;
  }
}
