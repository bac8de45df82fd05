import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { toSpirv } from '../code.ts';
import { replaceFile } from '../replace-file.ts';
import type { Compiler, Job, Outcome } from './job.ts';

/** Raise it when an entry's format, or the way a job becomes compiler arguments, changes. */
const REVISION = 4;
const MAX_ENTRIES = 2000;
const ENTRY_NAME = /^[0-9a-f]{64}\.shader$/;
const DIGEST_LENGTH = 64;
const pruned = new Set<string>();

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

function defaultFolder(): string {
  const { VULKAN_TS_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (VULKAN_TS_CACHE_DIR) return join(VULKAN_TS_CACHE_DIR, 'shaders');
  const home =
    XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return join(home, 'vulkan-ts', 'shaders');
}

async function load(folder: string, name: string): Promise<Outcome | undefined> {
  const entry = await readFile(join(folder, name), 'utf8');
  const body = entry.slice(DIGEST_LENGTH);
  if (entry.slice(0, DIGEST_LENGTH) !== digest(name + body)) return undefined;
  const { spirv, messages } = JSON.parse(body);
  return { spirv: toSpirv(Buffer.from(spirv, 'base64')).slice(), messages };
}

/** Drops the older half of a full cache, and never a file that is not ours. */
async function prune(folder: string): Promise<void> {
  const paths = (await readdir(folder)).filter((name) => ENTRY_NAME.test(name)).map((name) => join(folder, name));
  if (paths.length <= MAX_ENTRIES) return;
  const entries = await Promise.all(paths.map(async (path) => ({ path, time: (await stat(path)).mtimeMs })));
  for (const { path } of entries.sort((a, b) => b.time - a.time).slice(MAX_ENTRIES / 2))
    await rm(path, { force: true });
}

async function store(folder: string, name: string, { spirv, messages }: Outcome): Promise<void> {
  if (!spirv) return;
  const body = JSON.stringify({
    spirv: Buffer.from(spirv.buffer, spirv.byteOffset, spirv.byteLength).toString('base64'),
    messages,
  });
  await mkdir(folder, { recursive: true });
  await replaceFile(join(folder, name), digest(name + body) + body);
  if (pruned.has(folder)) return;
  pruned.add(folder);
  await prune(folder);
}

/** Compiles, unless the same compiler has done the same job before. A cache that cannot be used is ignored. */
export async function compileCached(
  compiler: Compiler,
  job: Job,
  seconds: number,
  cache: true | string,
): Promise<Outcome> {
  const name = `${digest(JSON.stringify([REVISION, compiler.identity, job]))}.shader`;
  // Even finding the folder can fail: an account need not have a home.
  const inCache = async <T>(action: (folder: string) => Promise<T>): Promise<T | undefined> => {
    try {
      return await action(cache === true ? defaultFolder() : cache);
    } catch {
      return undefined;
    }
  };
  const known = await inCache((folder) => load(folder, name));
  if (known) return known;
  const outcome = await compiler.compile(job, seconds);
  await inCache((folder) => store(folder, name, outcome));
  return outcome;
}
