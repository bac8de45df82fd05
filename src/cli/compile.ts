import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { printable } from '../runtime/printable.ts';
import { buildTarget, findTargets, type Target } from '../shader/build.ts';
import { formatDiagnostic, ShaderCompileError } from '../shader/compiler/errors.ts';
import { type CompileOptions, checkOptions } from '../shader/compiler/options.ts';
import { Dependencies } from '../shader/origin.ts';

const USAGE = `Usage: vulkan-ts compile FILES… [--out DIR] [--watch]

Writes a typed TypeScript module for each shader: blur.comp becomes blur.comp.ts. A folder stands for the
shaders in it. Put -- before names that start with a dash.

  -o, --out DIR              write the modules here, not beside the shaders
  -w, --watch                compile again when a shader or an included file changes
  -I, --include DIR          look for included files here (repeatable)
  -D, --define NAME[=VALUE]  define a macro (repeatable)
  -O, --optimize             optimise for speed
  -g, --debug                embed the source and line numbers
      --target VERSION       the oldest Vulkan to run on, 1.0 to 1.4
      --stage STAGE          for files whose names do not tell
      --language NAME        glsl, hlsl, slang or wgsl, for files whose names do not tell
      --entry-point NAME     the function to compile, in HLSL, Slang or WGSL
      --compiler NAME        glslc or wasm; by default glslc if it is installed
      --time-limit SECONDS   when to stop a compiler
      --no-cache             compile even what is in the cache`;

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  watch: { type: 'boolean', short: 'w' },
  include: { type: 'string', short: 'I', multiple: true },
  define: { type: 'string', short: 'D', multiple: true },
  optimize: { type: 'boolean', short: 'O' },
  debug: { type: 'boolean', short: 'g' },
  target: { type: 'string' },
  stage: { type: 'string' },
  language: { type: 'string' },
  'time-limit': { type: 'string' },
  'entry-point': { type: 'string' },
  compiler: { type: 'string' },
  'no-cache': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const POLL_MILLISECONDS = 200;

/** What each module was made from, by its path. */
type Built = Map<string, Dependencies>;

function report(error: unknown): void {
  console.error(error instanceof ShaderCompileError ? error.message : printable((error as Error).message));
}

/** Builds the targets, a few at a time, and returns how many failed. One failure does not stop the others. */
async function buildAll(targets: readonly Target[], options: CompileOptions, built: Built): Promise<number> {
  const queue = targets.values();
  let failures = 0;
  const work = async (): Promise<void> => {
    for (const target of queue) {
      const dependencies = new Dependencies();
      built.set(target.output, dependencies);
      if (target.needs) {
        console.error(printable(`${target.source}: not compiled: ${target.needs}`));
        continue;
      }
      try {
        const written = await buildTarget(target, options, dependencies);
        console.log(printable(`${target.source} -> ${target.output}${written ? '' : ' (unchanged)'}`));
      } catch (error) {
        failures++;
        report(error);
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return failures;
}

async function watch(find: () => Promise<Target[]>, options: CompileOptions, built: Built): Promise<never> {
  console.log('Watching for changes.');
  let lastProblem = '';
  for (;;) {
    await sleep(POLL_MILLISECONDS);
    try {
      const stale = (await find()).filter(({ output }) => !built.has(output) || built.get(output)?.changes());
      await buildAll(stale, options, built);
      lastProblem = '';
    } catch (error) {
      const { message } = error as Error;
      if (message !== lastProblem) report(error);
      lastProblem = message;
    }
  }
}

function parseDefine(define: string): [string, string] {
  const [name, ...value] = define.split('=');
  return [name, value.length > 0 ? value.join('=') : '1'];
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (positionals.length === 0) throw new Error('name the shaders, or a folder of them; see vulkan-ts compile --help');
  const options: CompileOptions = {
    includePaths: values.include,
    defines: Object.fromEntries(values.define?.map(parseDefine) ?? []),
    optimize: values.optimize,
    debug: values.debug,
    target: values.target as CompileOptions['target'],
    stage: values.stage as CompileOptions['stage'],
    language: values.language as CompileOptions['language'],
    timeLimit: values['time-limit'] === undefined ? undefined : Number(values['time-limit']),
    entryPoint: values['entry-point'],
    compiler: values.compiler as CompileOptions['compiler'],
    cache: !values['no-cache'],
    onWarning: (warning) => console.error(formatDiagnostic(warning)),
  };
  checkOptions(options);

  const find = (): Promise<Target[]> => findTargets(positionals, values.out);
  const targets = await find();
  if (targets.length === 0 && !values.watch) {
    throw new Error(
      `no shaders in ${positionals.join(', ')}; expected names such as a.vert, a.frag.glsl, a.comp.hlsl, a.slang, a.wgsl or a.spv`,
    );
  }
  const built: Built = new Map();
  const failures = await buildAll(targets, options, built);
  if (values.watch) await watch(find, options, built);
  return failures > 0 || targets.every(({ needs }) => needs) ? 1 : 0;
}
