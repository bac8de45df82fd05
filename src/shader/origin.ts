// What a shader was compiled from, so that it can be compiled again when that changes.
import { statSync } from 'node:fs';
import type { CompileOptions } from './compiler/options.ts';

function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${ctimeMs} ${size} ${ino}`;
  } catch {
    return 'missing';
  }
}

/**
 * The state of some files, as it was just before each was read. Watchers poll these, because file events miss editors
 * that save by renaming, folders made later, and network drives.
 */
export class Dependencies {
  readonly #stamps = new Map<string, string>();

  add(path: string): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  /** Undefined if nothing has changed. Otherwise it is equal for as long as nothing changes further. */
  changes(): string | undefined {
    const changed = [...this.#stamps]
      .map(([path, stamp]) => [stampOf(path), stamp])
      .filter(([now, then]) => now !== then);
    return changed.length > 0 ? changed.join() : undefined;
  }
}

export interface ShaderOrigin {
  readonly file: string;
  readonly options: CompileOptions;
  readonly dependencies: Dependencies;
}

/** By what `compileFile` returned. */
export const origins = new WeakMap<object, ShaderOrigin>();
