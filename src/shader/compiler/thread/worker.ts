// The thread of one WebAssembly compiler. It answers once when that has loaded, and then once for each request.
import { parentPort, workerData } from 'node:worker_threads';
import { loadGlslang } from './glslang.ts';
import { loadGlslang2020 } from './glslang-2020.ts';
import { loadNaga } from './naga.ts';
import { loadSlang } from './slang.ts';
import type { Engine } from './wasm.ts';

const ENGINES = { glslang: loadGlslang, glslang2020: loadGlslang2020, naga: loadNaga, slang: loadSlang };

export type EngineName = keyof typeof ENGINES;
type RunOf<Name extends EngineName> = Awaited<ReturnType<(typeof ENGINES)[Name]>>['run'];
export type RequestOf<Name extends EngineName> = Parameters<RunOf<Name>>[0];
export type ResultOf<Name extends EngineName> = ReturnType<RunOf<Name>>;

export interface Setup {
  readonly engine: EngineName;
  readonly path: string;
}

export interface Reply {
  readonly result?: unknown;
  readonly crash?: string;
  /** The size of the compiler's memory. */
  readonly bytes: number;
}

const answer = (reply: Reply): void => parentPort?.postMessage(reply);
const describe = (error: unknown): string => String((error as Error)?.message ?? error).slice(0, 200);

function serve({ memory, run }: Engine<never, unknown>): void {
  parentPort?.on('message', (request) => {
    try {
      answer({ result: run(request as never), bytes: memory.buffer.byteLength });
    } catch (error) {
      answer({ crash: describe(error), bytes: memory.buffer.byteLength });
    }
  });
  answer({ bytes: 0 });
}

const { engine, path } = workerData as Setup;
ENGINES[engine](path).then(serve, (error) => answer({ crash: describe(error), bytes: 0 }));
