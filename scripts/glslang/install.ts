// Fills compilers/, which the package ships, with the current glslang or else the old one.
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { root } from '../lib/project.ts';
import { buildGlslang, glslangFolder } from './build.ts';

const OLD_LICENCE = `glslang.cjs and glslang.wasm are @webgpu/glslang 0.0.15, a build of the Khronos Group's glslang.
Its licences are in https://github.com/KhronosGroup/glslang/blob/main/LICENSE.txt
`;

/** Other processes may be reading it. */
function place(from: string, to: string): void {
  if (existsSync(to) && readFileSync(to).equals(readFileSync(from))) return;
  mkdirSync(dirname(to), { recursive: true });
  copyFileSync(from, `${to}.${process.pid}`);
  renameSync(`${to}.${process.pid}`, to);
}

export function installOldCompiler(folder: string): void {
  const script = createRequire(import.meta.url).resolve('@webgpu/glslang');
  place(script, join(folder, '2020/glslang.cjs'));
  place(script.replace(/js$/, 'wasm'), join(folder, '2020/glslang.wasm'));
  writeFileSync(join(folder, '2020/LICENSE.txt'), OLD_LICENCE);
}

/**
 * `'cached'` takes the current one only if it has been built, `'try'` builds it where that works,
 * and `'require'` throws where it does not.
 */
export async function installCompiler(effort: 'cached' | 'try' | 'require'): Promise<void> {
  const folder = join(root, 'compilers');
  try {
    if (effort !== 'cached') await buildGlslang();
  } catch (error) {
    if (effort === 'require') throw error;
    console.error(`glslang was not built (${(error as Error).message}), so the old compiler, from 2020, is used.`);
  }
  const built = glslangFolder();
  const isBuilt = existsSync(join(built, 'glslang.wasm'));
  const files = ['glslang.wasm', 'LICENSE.txt'];
  if (isBuilt) for (const name of files) place(join(built, name), join(folder, name));
  else installOldCompiler(folder);
  for (const name of isBuilt ? ['2020'] : files) rmSync(join(folder, name), { recursive: true, force: true });
}
