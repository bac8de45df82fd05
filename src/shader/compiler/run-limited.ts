import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { MAX_SPIRV_BYTES } from '../code.ts';
import { Refusal } from './job.ts';
import { MEMORY_LIMIT, OUT_OF_MEMORY, outOfTime, takingTurns } from './limits.ts';

export interface Run {
  readonly error: string | undefined;
  readonly stdout: Buffer;
  readonly stderr: string;
}

const POLL_MILLISECONDS = process.platform === 'linux' ? 100 : 500;
const inTurn = takingTurns(availableParallelism());

/** Node cannot limit a child's memory, so it has to be asked for. */
async function kilobytesOf(pid: number): Promise<number> {
  const ask = async (program: string, ...args: string[]) =>
    (await promisify(execFile)(program, args, { windowsHide: true })).stdout;
  if (process.platform === 'linux')
    return Number(/^VmRSS:\s*(\d+)/m.exec(await readFile(`/proc/${pid}/status`, 'utf8'))?.[1]);
  if (process.platform !== 'win32') return Number(await ask('/bin/ps', '-o', 'rss=', '-p', `${pid}`));
  const tasklist = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32/tasklist.exe');
  const row = await ask(tasklist, '/nh', '/fo', 'csv', '/fi', `PID eq ${pid}`);
  return Number(row.split('","').at(-1)?.replace(/\D/g, ''));
}

function run(program: string, args: readonly string[], input: string, seconds: number): Promise<Run> {
  return new Promise((resolve, reject) => {
    const options = { encoding: 'buffer', maxBuffer: MAX_SPIRV_BYTES, windowsHide: true } as const;
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      clearInterval(guard);
      resolve({ error: error ? String(error.signal ?? error.code) : undefined, stdout, stderr: stderr.toString() });
    });
    const deadline = performance.now() + seconds * 1000;
    const guard = setInterval(async () => {
      const bytes = (await kilobytesOf(child.pid ?? 0).catch(() => 0)) * 1024;
      const isLate = performance.now() > deadline;
      if (child.exitCode !== null || !(isLate || bytes > MEMORY_LIMIT)) return;
      clearInterval(guard);
      reject(new Refusal(isLate ? outOfTime(seconds) : OUT_OF_MEMORY));
      child.kill('SIGKILL');
    }, POLL_MILLISECONDS);
    // It may exit without reading; its exit code then tells why.
    child.stdin?.on('error', () => {}).end(input);
  });
}

/** Runs a compiler on some input. Rejects with a `Refusal` if it reaches the limit of time or of memory. */
export function runLimited(program: string, args: readonly string[], input: string, seconds: number): Promise<Run> {
  return inTurn(() => run(program, args, input, seconds));
}
