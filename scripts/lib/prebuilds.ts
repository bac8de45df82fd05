import { join } from 'node:path';
import { buildAddon, findCompiler } from './addon.ts';
import { ScriptError, which } from './process.ts';
import { root } from './project.ts';

export const HOST = `${process.platform}-${process.arch}`;

/** The targets of a release, each with its cross compiler and the Debian packages that hold it. */
export const TARGETS: Record<string, { compiler: string; packages: string }> = {
  'linux-x64': { compiler: 'x86_64-linux-gnu-gcc', packages: 'gcc-x86-64-linux-gnu libc6-dev-amd64-cross' },
  'linux-arm64': { compiler: 'aarch64-linux-gnu-gcc', packages: 'gcc-aarch64-linux-gnu libc6-dev-arm64-cross' },
  'win32-x64': { compiler: 'x86_64-w64-mingw32-gcc', packages: 'gcc-mingw-w64-x86-64-win32' },
};

/** The compiler for a target such as 'linux-arm64'. */
export function compilerFor(target: string): string[] | undefined {
  if (target === HOST) return findCompiler();
  if (!Object.hasOwn(TARGETS, target)) {
    throw new ScriptError(
      `cannot build for '${target}'; the targets are ${[...new Set([HOST, ...Object.keys(TARGETS)])].join(', ')}`,
    );
  }
  const { compiler, packages } = TARGETS[target];
  if (!which(compiler)) throw new ScriptError(`${target} needs ${compiler}; on Debian: sudo apt install ${packages}`);
  return [compiler];
}

/** Builds prebuilds/<target>/vulkan-ts.node and returns its path. */
export async function buildPrebuild(target: string): Promise<string> {
  return buildAddon({
    compiler: compilerFor(target),
    platform: target.split('-')[0] as NodeJS.Platform,
    output: join(root, 'prebuilds', target, 'vulkan-ts.node'),
    strip: true,
  });
}
