// Zig's C compiler carries the headers and link stubs of every system that a release has an addon for.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { run, ScriptError, which } from './process.ts';
import { cacheDir } from './project.ts';

const VERSION = '0.15.2';
const folder = join(cacheDir, `zig-${VERSION}`);

/** The one in the cache, or else the one on PATH. */
export function findZig(): string | undefined {
  const cached = join(folder, 'bin/zig');
  return existsSync(cached) ? cached : which('zig');
}

/** Takes conda-forge's build if there is none yet. */
export function needZig(): string {
  if (!findZig() && which('micromamba')) {
    console.error(`Installing Zig ${VERSION} in ${folder}`);
    run('micromamba', ['create', '-qy', '-p', folder, '--override-channels', '-c', 'conda-forge', `zig=${VERSION}`]);
  }
  const zig = findZig();
  if (zig) return zig;
  throw new ScriptError(`the prebuilt addons need Zig ${VERSION} on PATH, or micromamba, which will fetch it`);
}
