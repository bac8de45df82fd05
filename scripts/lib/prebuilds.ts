import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAddon } from './addon.ts';
import { ScriptError } from './process.ts';
import { root } from './project.ts';
import { findZig, needZig } from './zig.ts';

export const HOST = `${process.platform}-${process.arch}`;

/** The folders of a release's addons, each with Zig's name for the oldest system that it loads on. */
export const TARGETS: Readonly<Record<string, string>> = {
  'linux-x64': 'x86_64-linux-gnu.2.17',
  'linux-arm64': 'aarch64-linux-gnu.2.17',
  'linux-x64-musl': 'x86_64-linux-musl',
  'linux-arm64-musl': 'aarch64-linux-musl',
  'darwin-arm64': 'aarch64-macos.11.0',
  'darwin-x64': 'x86_64-macos.10.15',
  'win32-x64': 'x86_64-windows-gnu',
  'win32-arm64': 'aarch64-windows-gnu',
};

const MAGIC: Readonly<Record<string, string>> = { linux: '\x7fELF', darwin: '\xcf\xfa\xed\xfe', win32: 'MZ' };

/** The compiler for a target such as 'linux-arm64'. */
export function compilerFor(target: string): string[] {
  if (!Object.hasOwn(TARGETS, target))
    throw new ScriptError(`cannot build for '${target}'; the targets are ${Object.keys(TARGETS).join(', ')}`);
  return [needZig(), 'cc', '-target', TARGETS[target]];
}

function build(target: string, compiler: string[] | undefined): Promise<string> {
  const platform = target.split('-')[0] as NodeJS.Platform;
  return buildAddon({ compiler, platform, output: join(root, 'prebuilds', target, 'vulkan-ts.node'), strip: true });
}

/** Builds prebuilds/<target>/vulkan-ts.node and returns its path. */
export async function buildPrebuild(target: string): Promise<string> {
  const path = await build(target, compilerFor(target));
  if (readFileSync(path, 'latin1').startsWith(MAGIC[target.split('-')[0]])) return path;
  throw new ScriptError(`${path} is not a library for ${target}`);
}

/** With the system's compiler, unless there is Zig: then packing must not replace what a release has built. */
export function buildForHost(): Promise<string> {
  return findZig() && HOST in TARGETS ? buildPrebuild(HOST) : build(HOST, undefined);
}
