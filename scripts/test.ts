// npm test [-- FILES-OR-FOLDERS] [--test-name-pattern=…]
import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildAddon } from './lib/addon.ts';
import { exitCodeOf, main, ScriptError } from './lib/process.ts';
import { filesUnder, root } from './lib/project.ts';
import { withTypeScript } from './lib/typescript.ts';
import { nodeIn, vulkanEnvironment } from './testbed/choose.ts';

function testFiles(path: string): string[] {
  if (!existsSync(path)) throw new ScriptError(`there is no ${path}`);
  const files = statSync(path).isDirectory() ? filesUnder(path, /\.test\.[jt]s$/) : [path];
  if (files.length === 0) throw new ScriptError(`there is no test in ${path}`);
  return files;
}

await main(async () => {
  const args = process.argv.slice(2);
  const flags = args.filter((arg) => arg.startsWith('-'));
  const paths = args.filter((arg) => !arg.startsWith('-')).map((path) => resolve(process.env.INIT_CWD ?? '', path));
  const files = (paths.length > 0 ? paths : [join(root, 'test')]).flatMap(testFiles);
  if (!process.env.VULKAN_TS_ADDON) await buildAddon();
  const env = withTypeScript(await vulkanEnvironment('tests'), 'source');
  return exitCodeOf(nodeIn(env), ['--test', '--test-reporter=spec', ...flags, ...files], { env, cwd: root });
});
