// Builds glslang to WebAssembly, once for each state of these scripts, in the cache folder.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ScriptError } from '../lib/process.ts';
import { cacheDir, filesUnder, root } from '../lib/project.ts';
import { unpackSource } from './source.ts';
import { findToolchain } from './toolchain.ts';

const own = join(root, 'native/glslang');
// biome-ignore format: a command line
const FLAGS = [
  '-std=c++17', '-Os', '-w', '-fno-exceptions', '-fno-rtti', '-DNDEBUG', '-DENABLE_HLSL', '-DENABLE_SPIRV',
  '-DENABLE_OPT=0', '-DSPV_ENABLE_UTILITY_CODE', '-I.', '-include', join(own, 'wasi.h'),
];
/** The stack comes first, so that running over it traps and cannot overwrite data. */
const LINKER_FLAGS = ['--export=malloc', '--export=free', '--stack-first', '-z', 'stack-size=8388608'];
/** The libraries that are linked in have licences too. */
const RUNTIME_NOTICE = `
================================================================================
glslang.wasm also holds parts of LLVM's libc++, libc++abi and compiler-rt (Apache-2.0 WITH LLVM-exception), and of
wasi-libc (Apache-2.0 WITH LLVM-exception, Apache-2.0 or MIT), which draws on musl (MIT; Copyright (c) 2005-2020 Rich
Felker, et al.), cloudlibc (BSD-2-Clause; Copyright (c) 2015-2017 Nuxi) and dlmalloc (CC0).
`;

/** Where the build is, or will be: `glslang.wasm` and `LICENSE.txt`. */
export function glslangFolder(): string {
  const hash = createHash('sha256');
  const inputs = [...filesUnder(own, /\.(cpp|h)$/), ...filesUnder(join(root, 'scripts/glslang'), /\.ts$/)];
  for (const path of inputs) hash.update(readFileSync(path));
  return join(cacheDir, 'glslang', hash.digest('hex').slice(0, 16));
}

/** A few large units compile three times as fast as the files one by one. */
function unitsOf(source: string): string[][] {
  const within = (...folders: string[]): string[] =>
    folders.flatMap((folder) =>
      readdirSync(join(source, 'glslang', folder))
        .filter((name) => name.endsWith('.cpp') && !/^(glslang_tab|resource_limits_c)\./.test(name))
        .sort()
        .map((name) => `glslang/${folder}/${name}`),
    );
  const back = ['GlslangToSpv', 'InReadableOrder', 'Logger', 'SpvBuilder', 'SpvPostProcess'];
  return [
    within('MachineIndependent', 'MachineIndependent/preprocessor', 'GenericCodeGen', 'ResourceLimits'),
    [...within('HLSL'), ...back.map((name) => `SPIRV/${name}.cpp`)],
    ['glslang/MachineIndependent/glslang_tab.cpp'],
    [join(own, 'compile.cpp')],
  ];
}

async function runIn(cwd: string, [command, ...args]: readonly string[]): Promise<void> {
  try {
    await promisify(execFile)(command, args, { cwd, maxBuffer: 1 << 28 });
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    throw new ScriptError(`the C++ compiler failed: ${(stderr || message).slice(0, 2000)}`);
  }
}

async function buildIn(scratch: string, result: string): Promise<void> {
  const source = join(scratch, 'source');
  unpackSource(source);
  const toolchain = findToolchain(join(scratch, 'toolchain'));
  const jobs = unitsOf(source).map(async (files, index) => {
    writeFileSync(join(source, `unit${index}.cpp`), files.map((path) => `#include "${path}"\n`).join(''));
    await runIn(source, [...toolchain.compile, ...FLAGS, '-c', `unit${index}.cpp`, '-o', `unit${index}.o`]);
    return `unit${index}.o`;
  });
  // None may still be writing when a failure removes the folder.
  await Promise.allSettled(jobs);
  mkdirSync(result);
  await runIn(source, toolchain.link(await Promise.all(jobs), LINKER_FLAGS, join(result, 'glslang.wasm')));
  writeFileSync(join(result, 'LICENSE.txt'), readFileSync(join(source, 'LICENSE.txt'), 'utf8') + RUNTIME_NOTICE);
}

/** Builds it unless the cache has it. */
export async function buildGlslang(): Promise<void> {
  const folder = glslangFolder();
  if (existsSync(join(folder, 'glslang.wasm'))) return;
  console.error('Building glslang to WebAssembly, which takes a minute or two, once');
  mkdirSync(join(cacheDir, 'glslang'), { recursive: true });
  const scratch = mkdtempSync(`${folder}-partial-`);
  try {
    await buildIn(scratch, join(scratch, 'result'));
    // Another run may have finished first.
    if (existsSync(join(folder, 'glslang.wasm'))) return;
    rmSync(folder, { recursive: true, force: true });
    renameSync(join(scratch, 'result'), folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
