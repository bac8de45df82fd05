import { type ChildProcessByStdio, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { type Environment, ScriptError } from '../../scripts/lib/process.ts';

/**
 * A contender in a process of its own, so that none shares a heap or compiled code with another.
 *
 * It reads lines of `NAME COUNT` and answers each with `= VALUE`: nanoseconds for a workload, and `none` for a name
 * that it has no equivalent of. Whatever else it prints is shown only if it fails.
 */
export class Peer {
  readonly #name: string;
  readonly #child: ChildProcessByStdio<Writable, Readable, Readable>;
  readonly #lines: AsyncIterator<string>;
  readonly #ended: Promise<string>;
  #log = '';

  constructor(name: string, [command, ...args]: readonly string[], cwd: string, env: Environment) {
    this.#name = name;
    this.#child = spawn(command, args, { cwd, env });
    this.#ended = once(this.#child, 'close').then(([code, signal]) => signal ?? `exit code ${code}`, String);
    this.#lines = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    this.#child.stderr.on('data', (text) => {
      this.#log += text;
    });
    // Writing to a peer that has died fails too; `ask` reports the death.
    this.#child.stdin.on('error', () => {});
  }

  /** Keeps the peer's main thread on one core, where `taskset` is there to do it. The threads it has already stay free. */
  pinTo(core: number): void {
    spawnSync('taskset', ['--pid', '--cpu-list', String(core), String(this.#child.pid)], { stdio: 'ignore' });
  }

  async ask(name: string, count = 0): Promise<string | undefined> {
    this.#child.stdin.write(`${name} ${count}\n`);
    for (let line = await this.#lines.next(); !line.done; line = await this.#lines.next()) {
      if (line.value.startsWith('= ')) return line.value === '= none' ? undefined : line.value.slice(2);
      this.#log += `${line.value}\n`;
    }
    throw new ScriptError(`${this.#name} stopped at '${name}' (${await this.#ended})\n${this.#log}`.trim());
  }

  /** The answer as a number, divided by `per`. */
  async measure(name: string, count: number, per = 1): Promise<number | undefined> {
    const answer = await this.ask(name, count);
    return answer === undefined ? undefined : Number(answer) / per;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#child.stdin.end();
    await this.#ended;
  }
}

export type Contender = Pick<Peer, 'ask' | 'measure'>;

/** The same process, asked for other workloads. */
export function renamed(peer: Contender, rename: (name: string) => string): Contender {
  return {
    ask: (name, count) => peer.ask(rename(name), count),
    measure: (name, ...rest) => peer.measure(rename(name), ...rest),
  };
}

/** The C workloads inside the binding's process, where they meet the same allocator. */
export function cInside(binding: Contender): Contender {
  return renamed(binding, (name) => `c:${name}`);
}
