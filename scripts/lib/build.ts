import { buildAddon, findCompiler } from './addon.ts';
import { buildDist } from './dist.ts';
import { buildExampleShaders } from './shaders.ts';

/** Builds whatever is stale among the addon, dist/ and the examples' shaders. */
export async function buildAll(): Promise<void> {
  if (!findCompiler()) console.error('No C compiler was found, so the slower portable back end will be used.');
  else if (!process.env.VULKAN_TS_ADDON) await buildAddon();
  await buildDist();
  await buildExampleShaders();
}
