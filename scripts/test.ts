// npm test                         builds, runs every test, then the binding's again on the portable back end and on dist/
// npm test -- FILES-OR-FOLDERS     runs only those
//   --sanitize                     runs the binding's tests, or those named, with the addon under ASan and UBSan
//   --driver NAME                  runs on swiftshader, radv, nvk, turnip or honeykrisp what that driver can show
//   --test-name-pattern=…          any other option goes to node --test
import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { installCompiler } from './glslang/install.ts';
import { buildAddon, findCompiler } from './lib/addon.ts';
import { capture, type Environment, exitCodeOf, main, ScriptError } from './lib/process.ts';
import { filesUnder, root } from './lib/project.ts';
import { buildSceneShaders } from './lib/shaders.ts';
import { withTypeScript } from './lib/typescript.ts';
import { namedEnvironment, nodeIn, vulkanEnvironment } from './testbed/choose.ts';
import { executes, takeDriver } from './testbed/drivers.ts';

const EVERY_COMMAND = 'test/conformance/commands.test.ts';
/** The folders whose tests reach the back end directly. */
const BINDING = ['test/runtime', 'test/raw', EVERY_COMMAND, 'test/examples/basics.test.ts'];
/** For a driver that executes: the toolkit's tests and the examples. */
const TOOLKIT = [
  'test/bootstrap',
  'test/memory',
  'test/pipeline',
  'test/commands',
  'test/context',
  'test/present',
  'test/queue',
  'test/scene',
  'test/examples',
  'test/cli/view.test.ts',
];
/** For one that does not. */
const RECORDING = ['test/devices/every-example.ts'];

function testFiles(path: string): string[] {
  if (!existsSync(path)) throw new ScriptError(`there is no ${path}`);
  const files = statSync(path).isDirectory() ? filesUnder(path, /\.test\.[jt]s$/) : [path];
  if (files.length === 0) throw new ScriptError(`there is no test in ${path}`);
  return files;
}

async function sanitized(): Promise<Environment> {
  const addon = await buildAddon({ sanitize: true });
  const [compiler, ...args] = findCompiler() ?? [];
  const runtime = capture(compiler, [...args, '-print-file-name=libasan.so']).trim();
  if (!isAbsolute(runtime))
    throw new ScriptError('--sanitize needs a compiler that has libasan.so, such as gcc on Linux');
  // Node is not built with ASan, so the runtime has to be loaded first; and neither Node nor drivers free all at exit.
  return { VULKAN_TS_ADDON: addon, LD_PRELOAD: runtime, ASAN_OPTIONS: 'detect_leaks=0:allocator_may_return_null=1' };
}

await main(async () => {
  const args = process.argv.slice(2);
  const driver = takeDriver(args);
  const sanitize = args.includes('--sanitize');
  const flags = args.filter((arg) => arg.startsWith('-') && arg !== '--sanitize');
  const paths = args.filter((arg) => !arg.startsWith('-')).map((path) => resolve(process.env.INIT_CWD ?? '', path));
  if (driver && paths.length === 0)
    paths.push(...(executes(driver) ? TOOLKIT : RECORDING).map((path) => join(root, path)));
  const named = paths.flatMap(testFiles);
  const binding = () => BINDING.flatMap((path) => testFiles(join(root, path)));

  // These tests use dist/, and two of them building it at once would delete each other's files.
  const needsBuild =
    named.length === 0 || named.some((path) => /^test.(api|docs|package)\b/.test(relative(root, path)));
  if (needsBuild) await (await import('./lib/build.ts')).buildAll();
  else if (!process.env.VULKAN_TS_ADDON && findCompiler()) await buildAddon();
  if (!needsBuild) await installCompiler('try').then(buildSceneShaders);
  const vulkan = await (driver ? namedEnvironment(driver) : vulkanEnvironment('tests'));
  const env = withTypeScript(vulkan, 'source');
  const runner = ['--test', `--test-concurrency=${Math.min(availableParallelism(), 8)}`];
  if (!flags.some((flag) => flag.startsWith('--test-reporter')))
    runner.push(`--test-reporter=${new URL('reporter.js', import.meta.url)}`);
  const run = (files: string[], extra: Environment = {}) =>
    exitCodeOf(nodeIn(env), [...runner, ...flags, ...files], { env: { ...env, ...extra }, cwd: root });

  if (sanitize) return run(named.length > 0 ? named : binding(), await sanitized());
  if (named.length > 0) return run(named);
  if (process.env.VULKAN_TS_BACKEND || !findCompiler()) return run(testFiles(join(root, 'test')));

  // Named, so that an addon that fails to load cannot pass by falling back.
  const native = run(testFiles(join(root, 'test')), { VULKAN_TS_BACKEND: 'native' });
  console.log("\nThe binding's tests again, on the portable back end\n");
  const portable = run(binding(), { VULKAN_TS_BACKEND: 'portable' });
  // The build has its own files and loads them its own way, so every command and struct is tried on its output too.
  console.log('\nEvery command again, on dist/\n');
  const { NODE_OPTIONS } = withTypeScript(vulkan, 'dist');
  const built = run(testFiles(join(root, EVERY_COMMAND)), { VULKAN_TS_BACKEND: 'native', NODE_OPTIONS });
  const verdict = (code: number) => (code === 0 ? 'passed' : 'FAILED');
  console.log(
    `\nnative back end: ${verdict(native)}; portable back end: ${verdict(portable)}; dist: ${verdict(built)}`,
  );
  return native || portable || built;
});
