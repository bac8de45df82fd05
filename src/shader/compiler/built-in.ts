import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { hasMistypedStore } from '../spirv/mistakes.ts';
import { type Compiler, failure, type Job, type Message, type Outcome } from './job.ts';

export const INSTALL_GLSLC =
  'install the Vulkan SDK or a package (apt or dnf: glslc; brew or pacman: shaderc), and put glslc on PATH or set VULKAN_SDK';

/** It copies the source to a stack of 5 MiB, at four bytes for each character. */
const MAX_CHARACTERS = 1_000_000;
const SPIRV_VERSIONS: Readonly<Record<string, string>> = { '1.0': '1.0', '1.1': '1.3' };
const NEWEST_SPIRV = '1.5';

// The package adds process-wide error listeners, so it gets a thread of its own. As text, the thread's code needs no
// file that a bundler would have to keep.
const WORKER = `
const { parentPort, workerData } = require('node:worker_threads');
const log = [];
const print = (line) => log.push(line);
let glslang;
parentPort.on('message', ({ text, stage, debug, version }) => {
  let spirv, crash;
  glslang ??= require(workerData)({ print, printErr: print });
  try {
    spirv = glslang.compileGLSL(text, stage, debug, version);
  } catch (error) {
    if (error.message !== 'GLSL compilation failed') [crash, glslang] = [error.message, undefined];
  }
  parentPort.postMessage({ spirv, crash, log: log.splice(0) });
});`;

interface Reply {
  readonly spirv?: Uint32Array;
  readonly crash?: string;
  readonly log: readonly string[];
}

let thread: { worker: Worker; waiting: ((reply: Reply) => void)[] } | undefined;

function startThread(): NonNullable<typeof thread> {
  const workerData = createRequire(import.meta.url).resolve('@webgpu/glslang');
  const worker = new Worker(WORKER, { eval: true, workerData, execArgv: [] });
  const waiting: ((reply: Reply) => void)[] = [];
  worker.on('message', (reply: Reply) => {
    waiting.shift()?.(reply);
    if (waiting.length === 0) worker.unref();
  });
  worker.on('error', (error) => {
    thread = undefined;
    for (const answer of waiting.splice(0)) answer({ crash: error.message, log: [] });
  });
  return { worker, waiting };
}

function ask(job: Job): Promise<Reply> {
  thread ??= startThread();
  const { worker, waiting } = thread;
  const version = job.spirvVersion ?? SPIRV_VERSIONS[job.target] ?? NEWEST_SPIRV;
  worker.ref();
  worker.postMessage({ text: job.text, stage: job.stage, debug: job.debug, version });
  return new Promise((resolve) => waiting.push(resolve));
}

function unsupported(job: Job): string | undefined {
  if (job.language === 'hlsl') return 'HLSL';
  if (!['vertex', 'fragment', 'compute'].includes(job.stage)) return `the ${job.stage} stage`;
  if (job.optimize) return 'optimisation';
  if (job.spirvVersion && job.spirvVersion > NEWEST_SPIRV) return `SPIR-V ${job.spirvVersion}`;
  if (job.glslcArgs.length > 0) return 'glslcArgs';
  if (job.text.length > MAX_CHARACTERS) return `source of over ${MAX_CHARACTERS} characters`;
  return undefined;
}

function parseMessages(log: readonly string[]): Message[] {
  const messages: Message[] = [];
  for (const text of log) {
    const [, severity, line, said] = /^(ERROR|WARNING): (?:\d+:(\d+): )?(.*)/.exec(text) ?? [];
    const last = messages.at(-1);
    if (!severity) {
      if (last && text.trim()) last.message += ` ${text.trim()}`;
    } else if (!/compilation terminated|compilation errors/.test(said)) {
      const hint = said.includes('extension not supported')
        ? ` (glslc is needed for newer extensions: ${INSTALL_GLSLC})`
        : '';
      messages.push({
        severity: severity === 'ERROR' ? 'error' : 'warning',
        line: line ? Number(line) : undefined,
        message: said.trim() + hint,
      });
    }
  }
  return messages;
}

/** glslang as WebAssembly, for machines without glslc. */
export const wasmCompiler: Compiler = {
  identity: '@webgpu/glslang 0.0.15',
  async compile(job: Job): Promise<Outcome> {
    const need = unsupported(job);
    if (need) return failure(`glslc is needed for ${need}: ${INSTALL_GLSLC}`);
    const { spirv, crash, log } = await ask(job);
    if (crash) return failure(`the built-in compiler crashed (${crash}), so glslc is needed: ${INSTALL_GLSLC}`);
    if (spirv && hasMistypedStore(spirv)) {
      return failure(
        'the built-in compiler made invalid code, as it does for a ?: that chooses a struct or an array in a buffer; ' +
          `write an if instead, or else glslc is needed: ${INSTALL_GLSLC}`,
      );
    }
    return { spirv, messages: parseMessages(log) };
  },
};
