// npm run dev -- FILE.ts [ARGS]   runs a script from source, on the driver that the tests use
// npm run dev -- PROGRAM [ARGS]   runs any other program there, such as vulkaninfo
//   --driver NAME                 first of all: swiftshader, radv, nvk, turnip or honeykrisp in place of that driver
import { installCompiler } from './glslang/install.ts';
import { buildAddon } from './lib/addon.ts';
import { exitCodeOf, main, ScriptError } from './lib/process.ts';
import { buildSceneShaders } from './lib/shaders.ts';
import { withTypeScript } from './lib/typescript.ts';
import { namedEnvironment, nodeIn, vulkanEnvironment } from './testbed/choose.ts';
import { takeDriver } from './testbed/drivers.ts';

await main(async () => {
  const words = process.argv.slice(2);
  const driver = takeDriver(words, 0);
  const [target, ...args] = words;
  if (!target) throw new ScriptError('usage: npm run dev -- [--driver NAME] FILE.ts|PROGRAM [ARGS]');
  if (!process.env.VULKAN_TS_ADDON) await buildAddon();
  await installCompiler('try');
  await buildSceneShaders();
  const env = withTypeScript(await (driver ? namedEnvironment(driver) : vulkanEnvironment('tests')), 'source');
  const options = { env, cwd: process.env.INIT_CWD };
  if (/\.[cm]?[jt]s$/.test(target)) return exitCodeOf(nodeIn(env), [target, ...args], options);
  return exitCodeOf(target, args, options);
});
