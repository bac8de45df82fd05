import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { withoutBanner } from '../../scripts/lib/banner.js';
import { root } from '../../scripts/lib/project.ts';

export { root };

let scratch: string | undefined;

/** A new empty folder, removed when the test file ends. */
export function tempDir(): string {
  if (!scratch) {
    const folder = mkdtempSync(join(tmpdir(), 'vulkan-ts-test-'));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
    scratch = folder;
  }
  return mkdtempSync(join(scratch, 't'));
}

export interface RunOptions {
  cwd?: string;
  /** Added to this process's environment. `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  timeout?: number;
}

export interface Outcome {
  status: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

/** Runs a program to its end. A failure is reported in the outcome, not thrown. */
export async function runProgram(command: string, args: string[], options: RunOptions = {}): Promise<Outcome> {
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, ...options.env };
  const { cwd = root, timeout = 300_000 } = options;
  const child = spawn(command, args, { cwd, env, timeout, killSignal: 'SIGKILL', stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const [status, signal] = await once(child, 'close');
  return { status, signal, stdout: withoutBanner(output.stdout), stderr: output.stderr };
}

/** Runs a TypeScript or JavaScript file, named from the checkout's root, on the same driver and from source. */
export function runScript(file: string, args: string[] = [], options: RunOptions = {}): Promise<Outcome> {
  return runProgram(process.execPath, [resolve(root, file), ...args], options);
}
