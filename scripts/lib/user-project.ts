import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'rolldown';
import { BASICS } from './examples.ts';
import { filesUnder, root } from './project.ts';
import { buildExampleShaders } from './shaders.ts';

/**
 * Makes a folder into a user's project that holds the basic examples, as TypeScript and as compute.js and triangle.js.
 * They import `vulkan-ts`, which is for the caller to install there.
 */
export async function createUserProject(folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "name": "user", "private": true, "type": "module" }\n');
  await buildExampleShaders();
  for (const path of filesUnder(join(root, 'examples/basics'), /\.(ts|spv)$/)) {
    copyFileSync(path, join(folder, basename(path)));
  }
  for (const name of BASICS) {
    await build({
      input: join(root, 'examples', `${name}.ts`),
      external: ['vulkan-ts', 'pngjs'],
      platform: 'node',
      transform: { target: 'node20.19' },
      output: { file: join(folder, `${basename(name)}.js`) },
    });
  }
}
