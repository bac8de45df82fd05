import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { basename, delimiter, join } from 'node:path';

export type Environment = NodeJS.ProcessEnv;

/** A failure that its message explains in full, so that a stack trace would only be in the way. */
export class ScriptError extends Error {}

function start(command: string, args: string[], options: SpawnSyncOptions) {
  const result = spawnSync(command, args, { maxBuffer: 1 << 28, ...options });
  if (result.error) {
    const missing = (result.error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new ScriptError(`cannot run ${command}: ${missing ? 'it was not found' : result.error.message}`);
  }
  return { ...result, code: result.status ?? 128 + constants.signals[result.signal ?? 'SIGKILL'] };
}

/** Runs a program on this terminal and returns its exit code. */
export function exitCodeOf(command: string, args: string[], options: SpawnSyncOptions = {}): number {
  const { code, signal } = start(command, args, { stdio: 'inherit', ...options });
  if (signal && signal !== 'SIGINT') console.error(`${basename(command)} was ended by ${signal}`);
  return code;
}

/** Runs a program that must succeed. Its output counts as progress, so it goes to standard error. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  const code = exitCodeOf(command, args, { stdio: ['ignore', 2, 2], ...options });
  if (code !== 0) throw new ScriptError(`${basename(command)} failed with exit code ${code}`);
}

/** Runs a program that must succeed, and returns what it printed. */
export function capture(command: string, args: string[], options: SpawnSyncOptions = {}): string {
  const { code, stdout, stderr } = start(command, args, options);
  if (code !== 0)
    throw new ScriptError(`${basename(command)} failed with exit code ${code}\n${stdout}${stderr}`.trim());
  return String(stdout);
}

/** The path of a program on PATH. */
export function which(name: string, env: Environment = process.env): string | undefined {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const folders = (env.PATH ?? env.Path ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find((path) => existsSync(path));
}

/** Runs the body of a script, which may return an exit code. */
export async function main(body: () => Promise<number> | Promise<void>): Promise<void> {
  try {
    process.exitCode = (await body()) ?? 0;
  } catch (error) {
    const badOption = String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS');
    console.error(error instanceof ScriptError || badOption ? `error: ${(error as Error).message}` : error);
    process.exitCode = 1;
  }
}
