import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { run, ScriptError, which } from './process.ts';
import { filesUnder, root, whenStale } from './project.ts';
import { windowsImports } from './windows-imports.ts';

export interface AddonOptions {
  output?: string;
  /** The compiler and any arguments that belong to it. The default is CC, or the system's. */
  compiler?: string[];
  /** The system that the addon is for, if not this one. */
  platform?: NodeJS.Platform;
  /** Build with AddressSanitizer and UndefinedBehaviorSanitizer. */
  sanitize?: boolean;
  strip?: boolean;
  /** The folder of C sources. */
  sources?: string;
}

const headers: { include_dir: string; symbols: Record<string, Record<string, string[]>> } = createRequire(
  import.meta.url,
)('node-api-headers');
const symbols = [...new Set(Object.values(headers.symbols).flatMap((version) => Object.values(version).flat()))];

/** CC, or else the first C compiler on PATH. */
export function findCompiler(): string[] | undefined {
  if (process.env.CC?.trim()) return process.env.CC.trim().split(/\s+/);
  const name = ['cc', 'gcc', 'clang'].find((candidate) => which(candidate));
  return name ? [name] : undefined;
}

function platformFlags(platform: NodeJS.Platform, compiler: string): string[] {
  // Node-API's symbols come from the program that loads the addon.
  if (platform === 'darwin') return ['-undefined', 'dynamic_lookup'];
  // The threads library goes into the DLL. Zig does that unasked, and takes -static to mean an archive.
  const threads = /zig(\.exe)?$/.test(compiler) ? [] : ['-static', '-lpthread'];
  if (platform === 'win32') return ['-DBUILDING_NODE_EXTENSION', '-x', 'c', '-', ...threads];
  return ['-fPIC', '-lpthread', '-ldl'];
}

/** Compiles the Node-API addon if its sources or flags have changed, and returns its path. */
export async function buildAddon(options: AddonOptions = {}): Promise<string> {
  const { sanitize = false, platform = process.platform, sources = join(root, 'native') } = options;
  const output = options.output ?? join(root, 'build', sanitize ? 'sanitize' : '', 'vulkan-ts.node');
  const compiler = options.compiler ?? findCompiler();
  if (!compiler) throw new ScriptError('no C compiler was found: install gcc or clang, or name one in CC');

  const inputs = filesUnder(sources, /\.(c|h|inc)$/);
  const units = inputs.filter((path) => dirname(path) === sources && path.endsWith('.c'));
  const args = [
    ...compiler.slice(1),
    ...['-std=c11', '-O2', '-Wall', '-Wextra', '-fvisibility=hidden', '-shared', `-I${headers.include_dir}`],
    ...(sanitize ? ['-g', '-fno-omit-frame-pointer', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'] : []),
    ...(options.strip ? [platform === 'darwin' ? '-Wl,-x' : '-s'] : []),
    ...units,
    ...platformFlags(platform, compiler[0]),
  ];

  const input = platform === 'win32' ? windowsImports(symbols) : '';

  await whenStale({ output, inputs, settings: [compiler[0], args, input] }, () => {
    console.error(`Compiling ${relative(root, output)}`);
    mkdirSync(dirname(output), { recursive: true });
    // Renamed into place, so that a running program keeps the file it mapped and none loads half of one.
    const partial = `${output}.${process.pid}.tmp`;
    try {
      run(compiler[0], [...args, '-o', partial], { input, stdio: ['pipe', 2, 2] });
      renameSync(partial, output);
    } finally {
      rmSync(partial, { force: true });
    }
  });
  return output;
}
