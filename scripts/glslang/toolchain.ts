// A C++ compiler for WebAssembly: Debian 13's clang, unpacked without root, or else Zig's.
import { existsSync } from 'node:fs';
import { machine } from 'node:os';
import { join } from 'node:path';
import { ScriptError } from '../lib/process.ts';
import { findZig } from '../lib/zig.ts';
import { canUnpack, unpackPackages } from '../testbed/debian.ts';
import { findFile } from '../testbed/testbed.ts';

export interface Toolchain {
  /** A command to which flags, a source and an output are added. */
  readonly compile: readonly string[];
  link(objects: readonly string[], linkerFlags: readonly string[], output: string): readonly string[];
}

const WITH_DEPENDENCIES = ['libclang-cpp19', 'lld-19'];
const ALONE = [
  'clang-19',
  'libclang-common-19-dev',
  'libclang-rt-19-dev-wasm32',
  'libc++-19-dev-wasm32',
  'libc++abi-19-dev-wasm32',
  'wasi-libc',
];

function debianClang(folder: string): Toolchain {
  unpackPackages(folder, 'trixie', WITH_DEPENDENCIES, ALONE);
  const libraries = join(folder, 'usr/lib', `${machine()}-linux-gnu`);
  const llvm = join(folder, 'usr/lib/llvm-19');
  const resources = join(llvm, 'lib/clang/19');
  const wasi = join(folder, 'usr/lib/wasm32-wasi');
  const headers = join(folder, 'usr/include/wasm32-wasi');
  // The programs may need a newer C library than the host's, so they start through the unpacked dynamic linker.
  const launch = [findFile(libraries, /^ld-linux.*\.so\.\d$/), '--library-path', `${libraries}:${join(llvm, 'lib')}`];
  const includes = [join(headers, 'c++/v1'), join(resources, 'include'), headers].flatMap((path) => ['-isystem', path]);
  if (!existsSync(join(llvm, 'bin/clang'))) throw new ScriptError(`clang was not unpacked in ${folder}`);
  return {
    compile: [...launch, join(llvm, 'bin/clang'), '--target=wasm32-wasi', '-fintegrated-cc1', '-nostdinc', ...includes],
    link: (objects, linkerFlags, output) => [
      ...[...launch, join(llvm, 'bin/wasm-ld'), '--entry=_initialize', '--strip-all', ...linkerFlags],
      ...[join(wasi, 'crt1-reactor.o'), ...objects, `-L${wasi}`, '-lc++', '-lc++abi', '-lc'],
      ...[join(resources, 'lib/wasi/libclang_rt.builtins-wasm32.a'), '-o', output],
    ],
  };
}

function zigClang(zig: string): Toolchain {
  const compile = [zig, 'c++', '-target', 'wasm32-wasi'];
  return {
    compile,
    link: (objects, linkerFlags, output) => [
      ...[...compile, '-Os', '-s', '-fno-exceptions', '-mexec-model=reactor', `-Wl,${linkerFlags.join(',')}`],
      ...[...objects, '-o', output],
    ],
  };
}

/** Whatever has to be unpacked goes in `folder`. */
export function findToolchain(folder: string): Toolchain {
  if (canUnpack()) return debianClang(folder);
  const zig = findZig();
  if (zig) return zigClang(zig);
  throw new ScriptError("it needs apt with a mirror of Debian's packages, or Zig on PATH");
}
