import { createRequire } from 'node:module';
import type { Worker } from 'node:worker_threads';
import type { RelaySetup } from './protocol.ts';

/** Loaded on demand, so that importing the binding does not pay for it. */
export function workerThreads(): typeof import('node:worker_threads') {
  return createRequire(import.meta.url)('node:worker_threads');
}

export function sharedWords(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(count * 4));
}

/** Starts worker.ts: for callbacks if there is a set-up, and otherwise for async calls. */
export function startHelper(setup?: RelaySetup): Worker {
  const require = createRequire(import.meta.url);
  const isSource = import.meta.url.endsWith('.ts');
  const file = isSource ? 'src/runtime/backends/portable/worker.ts' : 'dist/runtime/backends/portable/worker.js';
  const path = require('node:path').join(require.resolve('vulkan-ts/package.json'), '..', file);
  return new (workerThreads().Worker)(path, {
    workerData: setup,
    transferList: setup ? [setup.port] : [],
    // The program's own flags, such as --input-type or a preload, are not meant for this thread.
    execArgv: isSource ? undefined : [],
  });
}
