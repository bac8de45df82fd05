// npm run dev -- FILE.ts [ARGS]   runs a script from source, on the driver that the tests use
// npm run dev -- PROGRAM [ARGS]   runs any other program there, such as vulkaninfo
import { buildAddon } from './lib/addon.ts';
import { exitCodeOf, main, ScriptError } from './lib/process.ts';
import { withTypeScript } from './lib/typescript.ts';
import { nodeIn, vulkanEnvironment } from './testbed/choose.ts';

await main(async () => {
  const [target, ...args] = process.argv.slice(2);
  if (!target) throw new ScriptError('usage: npm run dev -- FILE.ts|PROGRAM [ARGS]');
  if (!process.env.VULKAN_TS_ADDON) await buildAddon();
  const env = withTypeScript(await vulkanEnvironment('tests'), 'source');
  const options = { env, cwd: process.env.INIT_CWD };
  if (/\.[cm]?[jt]s$/.test(target)) return exitCodeOf(nodeIn(env), [target, ...args], options);
  return exitCodeOf(target, args, options);
});
