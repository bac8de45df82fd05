import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { capture, run } from '../lib/process.ts';
import { cacheDir } from '../lib/project.ts';

/** Unpacks an npm package into the cache and returns its folder. Unlike an install, this takes any system's package. */
export function fetchPackage(spec: string): string {
  const parent = join(cacheDir, 'platforms');
  const folder = join(parent, spec.replace(/[^\w.-]+/g, '_'));
  if (existsSync(folder)) return folder;

  console.error(`Fetching ${spec}`);
  mkdirSync(parent, { recursive: true });
  const scratch = mkdtempSync(join(parent, 'partial-'));
  try {
    const tarball = capture('npm', ['pack', '--silent', spec], { cwd: scratch }).trim();
    run('tar', ['-xzf', tarball], { cwd: scratch });
    renameSync(join(scratch, 'package'), folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return folder;
}
