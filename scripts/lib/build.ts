import { installCompiler } from '../glslang/install.ts';
import { buildAddon, findCompiler } from './addon.ts';
import { buildDist } from './dist.ts';
import { buildExampleShaders, buildSceneShaders } from './shaders.ts';

/** Builds whatever is stale among the addon, the shader compiler, dist/ and the shaders. */
export async function buildAll(compiler: Parameters<typeof installCompiler>[0] = 'try'): Promise<void> {
  if (!findCompiler()) console.error('No C compiler was found, so the slower portable back end will be used.');
  else if (!process.env.VULKAN_TS_ADDON) await buildAddon();
  await installCompiler(compiler);
  await buildDist();
  await buildSceneShaders();
  await buildExampleShaders();
}
