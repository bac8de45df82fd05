import { readFile } from 'node:fs/promises';
import { packageFile } from '../runtime/package-files.ts';

const FILES = [
  'scene.vert',
  'scene.frag',
  'cutout.frag',
  'cover.vert',
  'sky.frag',
  'cube.frag',
  'blur.frag',
  'albedos.frag',
] as const;

export type Shaders = Readonly<Record<(typeof FILES)[number], Uint8Array>>;

/** The SPIR-V that the package's build makes of ./shaders. */
export async function readShaders(): Promise<Shaders> {
  const entries = FILES.map(async (name) => [name, await readFile(packageFile('shaders', `${name}.spv`))]);
  return Object.fromEntries(await Promise.all(entries));
}
