import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout. */
export const root: string = fileURLToPath(new URL('../..', import.meta.url));

/** Where downloads are kept between runs. Deleting it is always safe. */
export const cacheDir: string = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'vulkan-ts');

/** The files at any depth under a folder whose path matches, sorted. */
export function filesUnder(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => pattern.test(path))
    .map((path) => join(folder, path))
    .sort();
}

export interface BuildStep {
  output: string;
  inputs: string[];
  /** Whatever else decides the output, such as a command line. */
  settings?: unknown;
  /** Where the digest of the last build is kept. */
  stamp?: string;
}

/** Runs `build` unless the output was made from these very inputs. Contents are compared: git does not keep times. */
export async function whenStale(step: BuildStep, build: () => void | Promise<void>): Promise<boolean> {
  const stamp = step.stamp ?? `${step.output}.stamp`;
  const hash = createHash('sha256').update(JSON.stringify([step.inputs, step.settings]));
  for (const input of step.inputs) hash.update(readFileSync(input)).update('\0');
  const digest = hash.digest('hex');
  if (existsSync(step.output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return false;
  await build();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
  return true;
}
