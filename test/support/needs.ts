import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Environment, which } from '../../scripts/lib/process.ts';

/** What `need` throws. Our `test` turns it into a skip. */
export class Unavailable extends Error {}

/** Returns the value if it is truthy. Otherwise the test is skipped with the reason or, when CI is set, fails. */
export function need<T>(value: T, reason: string): NonNullable<T> {
  if (value) return value;
  // Another driver than the usual one lacks things, and the reporter limits its skips.
  const maySkip = !process.env.CI || process.env.TESTBED_DRIVER;
  throw maySkip ? new Unavailable(reason) : new Error(`CI may not skip a test: ${reason}`);
}

/** The path of a tool such as glslc, spirv-val, spirv-cross, vulkaninfo or xdotool. */
export function tool(name: string, env: Environment = process.env): string {
  return need(which(name, env), `${name} is not installed`);
}

/** The folder that holds vulkan/vulkan.h and vk_video/. */
export function includeDir(): string {
  const { TESTBED_INCLUDE, VULKAN_SDK } = process.env;
  const folders = [TESTBED_INCLUDE, VULKAN_SDK && join(VULKAN_SDK, 'include'), '/usr/include', '/opt/homebrew/include'];
  const folder = folders.find((path) => path && existsSync(join(path, 'vulkan/vulkan.h')));
  return need(folder, "Vulkan's C headers are not installed");
}

/** A file or folder among Assimp's test models, such as 'glTF2/BoxTextured-glTF/BoxTextured.gltf'. */
export function modelPath(path = ''): string {
  const folder = process.env.TESTBED_MODELS ?? '/usr/share/assimp/models';
  need(existsSync(folder), 'assimp-testmodels is not installed');
  return join(folder, path);
}
