// A WebAssembly compiler runs in a thread of its own, which can be ended when it takes too long, and whose crashes and
// process-wide listeners stay there.
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../../runtime/package-files.ts';
import { Refusal } from '../job.ts';
import { MEMORY_LIMIT, OUT_OF_MEMORY, outOfTime, takingTurns } from '../limits.ts';
import type { EngineName, Reply, RequestOf, ResultOf, Setup } from './worker.ts';

/** WebAssembly never gives memory back, so a thread that has grown past this is not kept. */
const MOST_KEPT = MEMORY_LIMIT / 4;

function startWorker(workerData: Setup): Worker {
  const isSource = import.meta.url.endsWith('.ts');
  const path = packageFile(isSource ? 'src' : 'dist', `shader/compiler/thread/worker.${isSource ? 'ts' : 'js'}`);
  // The program's own flags, such as --input-type or a preload, are not meant for this thread.
  const execArgv = isSource ? ['--import', pathToFileURL(packageFile('scripts/register.js')).href] : [];
  return new Worker(path, { workerData, execArgv });
}

export class CompilerThread<Name extends EngineName> {
  readonly #setup: Setup;
  readonly #title: string;
  readonly #inTurn = takingTurns(1);
  #worker: Worker | undefined;

  /** `path` is the compiler's file, and `title` what messages call it. */
  constructor(engine: Name, path: string, title: string) {
    this.#setup = { engine, path };
    this.#title = title;
  }

  /** Rejects with a `Refusal` if the compiler crashes or reaches a limit. The next request gets a new thread. */
  ask(request: RequestOf<Name>, seconds: number): Promise<ResultOf<Name>> {
    return this.#inTurn(async () => {
      if (!this.#worker) {
        this.#worker = startWorker(this.#setup);
        await this.#reply(this.#worker, undefined);
      }
      const worker = this.#worker;
      worker.postMessage(request);
      const { result, bytes } = await this.#reply(worker, seconds);
      if (bytes > MOST_KEPT) this.#end(worker);
      return result as ResultOf<Name>;
    });
  }

  #end(worker: Worker): void {
    this.#worker = undefined;
    worker.on('error', () => {}).terminate();
  }

  /** Loading is not timed: it does not depend on the shader. */
  #reply(worker: Worker, seconds: number | undefined): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const settle = (): void => {
        clearTimeout(timer);
        worker.off('message', onMessage).off('error', onError).off('exit', onExit).unref();
      };
      const fail = (problem: string): void => {
        settle();
        this.#end(worker);
        reject(new Refusal(problem));
      };
      const crashed = (cause: string): void =>
        fail(
          `${this.#title} ${seconds === undefined ? `did not load from ${this.#setup.path}` : 'crashed'} (${cause})`,
        );
      const onMessage = (reply: Reply): void => {
        if (reply.crash === undefined) {
          settle();
          resolve(reply);
        }
        // Growing arrays double, so the allocation that fails may be as large as all the rest.
        else if (reply.bytes > MEMORY_LIMIT / 3) fail(OUT_OF_MEMORY);
        else crashed(reply.crash);
      };
      const onError = (error: Error): void => crashed(error.message);
      const onExit = (code: number): void => crashed(`it exited with ${code}`);
      const onTime = (): void => {
        // If the program kept this thread busy, the answer may be waiting already.
        timer = setTimeout(() => fail(outOfTime(seconds ?? 0)), 20);
      };
      let timer = seconds === undefined ? undefined : setTimeout(onTime, Math.min(seconds * 1000, 2 ** 31 - 1));
      worker.on('message', onMessage).on('error', onError).on('exit', onExit).ref();
    });
  }
}
