// A Vulkan 1.4 CPU driver (lavapipe) and the tools that the tests use, unpacked from Debian's packages into a cache
// folder. It needs no root and changes nothing outside that folder.
//
// The libraries may need a newer C library than the host's, so a program that loads them has to start through the
// unpacked dynamic linker. `testbed-exec` does that, and PATH gets wrappers that use it for node and the tools. Other
// child processes keep the host's libraries.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { machine } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type Environment, ScriptError } from '../lib/process.ts';
import { cacheDir } from '../lib/project.ts';
import { unpackPackages } from './debian.ts';

export type Part = 'driver' | 'validation' | 'windows' | 'headers' | 'display' | 'tools' | 'shim' | 'swiftshader';

interface Contents {
  packages?: string[];
  /** Packages taken without their dependencies. */
  alone?: string[];
  programs?: string[];
}

const PARTS: Record<Part, Contents> = {
  driver: { packages: ['mesa-vulkan-drivers', 'libvulkan1'] },
  validation: { packages: ['vulkan-validationlayers'] },
  windows: { packages: ['libsdl3-0', 'libglfw3'] },
  headers: { alone: ['libvulkan-dev', 'libsdl3-dev', 'libglfw3-dev'] },
  display: { packages: ['xvfb', 'xdotool'], programs: ['Xvfb', 'xkbcomp', 'xdotool'] },
  shim: { alone: ['mesa-drm-shim'] },
  swiftshader: { alone: ['chromium-common'] },
  tools: {
    packages: ['vulkan-tools', 'glslc', 'spirv-tools', 'spirv-cross', 'assimp-testmodels'],
    programs: ['vulkaninfo', 'vkcube', 'glslc', 'spirv-as', 'spirv-dis', 'spirv-opt', 'spirv-val', 'spirv-cross'],
  },
};

/** Those that the tests need on the usual driver. */
export const ALL_PARTS: Part[] = ['driver', 'validation', 'windows', 'headers', 'display', 'tools'];
/** Changes when the wrappers do. */
const WRAPPERS_VERSION = 2;

export interface Testbed {
  folder: string;
  libraries: string;
  /** The manifest of the CPU driver. */
  driver: string;
}

const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;
const librariesOf = (folder: string): string => join(folder, 'usr/lib', `${machine()}-linux-gnu`);

export function findFile(folder: string, pattern: RegExp): string {
  const name = existsSync(folder) && readdirSync(folder).find((entry) => pattern.test(entry));
  if (!name)
    throw new ScriptError(`the testbed is damaged (nothing like ${pattern} in ${folder}): delete it and retry`);
  return join(folder, name);
}

function replaceFile(path: string, contents: string | Buffer): void {
  writeFileSync(`${path}.tmp`, contents, { mode: 0o755 });
  renameSync(`${path}.tmp`, path);
}

/** Xvfb runs /usr/bin/xkbcomp and has no option to change that. With the folder blanked, it searches PATH. */
function relocateXvfb(folder: string): void {
  const path = join(folder, 'usr/bin/Xvfb');
  const program = readFileSync(path);
  const at = program.indexOf('\0/usr/bin\0');
  if (at >= 0) replaceFile(path, program.fill(0, at + 1, at + 2));
}

const driverOf = (folder: string): string => findFile(join(folder, 'usr/share/vulkan/icd.d'), /^lvp_icd.*\.json$/);

/** Debian 12's manifest names the library by its path on the system. */
function relocateDriver(folder: string): void {
  const manifest = JSON.parse(readFileSync(driverOf(folder), 'utf8'));
  manifest.ICD.library_path = basename(manifest.ICD.library_path);
  replaceFile(driverOf(folder), JSON.stringify(manifest));
}

function writeWrappers(folder: string, parts: Part[]): void {
  const wrappers = join(folder, 'wrappers');
  const libraries = librariesOf(folder);
  const wrap = (name: string, command: string) =>
    replaceFile(join(wrappers, name), `#!/bin/sh\nexec ${command} "$@"\n`);
  // Up to Debian 12, the C library is in /lib.
  const essentials = [join(folder, 'lib', basename(libraries)), libraries].filter((path) => existsSync(path));
  const path = [...essentials, join(libraries, 'pulseaudio')].join(':');
  const preload = `\${TESTBED_PRELOAD:+--preload "$TESTBED_PRELOAD"}`;
  const launch = `${quote(findFile(essentials[0], /^ld-linux.*\.so\.\d$/))} --library-path ${quote(path)} ${preload}`;

  mkdirSync(wrappers, { recursive: true });
  wrap('testbed-exec', launch);
  for (const name of parts.flatMap((part) => PARTS[part].programs ?? [])) {
    const keymaps = name === 'Xvfb' ? ` -xkbdir ${quote(join(folder, 'usr/share/X11/xkb'))}` : '';
    wrap(name, `${launch} ${quote(join(folder, 'usr/bin', name))}${keymaps}`);
  }
  // Started this way, node takes the linker for its own executable, which would break its children.
  const fix = join(wrappers, 'exec-path.cjs');
  replaceFile(fix, `process.execPath = process.argv[0] = ${JSON.stringify(join(wrappers, 'node'))};\n`);
  wrap('node', `${launch} "$TESTBED_NODE" --require ${quote(fix)}`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function whileLocked(lock: string, body: () => void): Promise<void> {
  for (let waited = false; ; waited = true) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    if (!waited) console.error(`Waiting for another run to release ${lock}`);
    await setTimeout(500);
    const owner = existsSync(lock) ? Number(readFileSync(lock, 'utf8')) : undefined;
    if (owner !== undefined && !(owner > 0 && isRunning(owner))) rmSync(lock, { force: true });
  }
  try {
    body();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** Unpacks those of the parts that are not there yet. */
export async function prepareTestbed(parts: Part[], suite = process.env.TESTBED_SUITE || 'trixie'): Promise<Testbed> {
  if (!/^[a-z]+$/.test(suite)) throw new ScriptError(`'${suite}' is not the name of a Debian suite, such as trixie`);
  const folder = resolve(cacheDir, 'testbed', suite);
  // The wrappers hold the folder's path, so a cache that has moved is out of date too.
  const digest = (part: Part) =>
    createHash('sha256')
      .update(JSON.stringify([folder, PARTS[part], WRAPPERS_VERSION]))
      .digest('hex');
  const marker = (part: Part) => join(folder, `${part}-${digest(part).slice(0, 8)}.ready`);
  const findMissing = () => parts.filter((part) => !existsSync(marker(part)));

  if (findMissing().length > 0) {
    mkdirSync(folder, { recursive: true });
    await whileLocked(join(folder, 'lock'), () => {
      const missing = findMissing();
      if (missing.length === 0) return;
      console.error(`Setting up the testbed (${missing.join(', ')}) in ${folder}`);
      const listed = (key: keyof Contents) => missing.flatMap((part) => PARTS[part][key] ?? []);
      unpackPackages(folder, suite, listed('packages'), listed('alone'));
      if (missing.includes('driver')) relocateDriver(folder);
      if (missing.includes('display')) relocateXvfb(folder);
      writeWrappers(folder, missing);
      for (const part of missing) writeFileSync(marker(part), '');
    });
  }
  return { folder, libraries: librariesOf(folder), driver: driverOf(folder) };
}

/** The environment that puts programs on the testbed: on its CPU driver, or on the system's with its layer and tools. */
export function testbedEnvironment(testbed: Testbed, driver: 'cpu' | 'system' = 'cpu'): Environment {
  const { folder } = testbed;
  return {
    ...process.env,
    PATH: [join(folder, 'wrappers'), process.env.PATH].join(delimiter),
    TESTBED_ROOT: folder,
    TESTBED_NODE: process.env.TESTBED_NODE || process.execPath,
    TESTBED_INCLUDE: join(folder, 'usr/include'),
    TESTBED_MODELS: join(folder, 'usr/share/assimp/models'),
    VK_LAYER_PATH: join(folder, 'usr/share/vulkan/explicit_layer.d'),
    XDG_RUNTIME_DIR: process.env.XDG_RUNTIME_DIR || folder,
    XLOCALEDIR: join(folder, 'usr/share/X11/locale'),
    ...(driver === 'cpu' && { VK_DRIVER_FILES: testbed.driver, NODEVICE_SELECT: '1' }),
  };
}
