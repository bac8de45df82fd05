/** A helper thread of the portable back end. It either receives the driver's callbacks or makes async calls. */

import { parentPort, workerData } from 'node:worker_threads';
import type { CallbackType } from '../interface.ts';
import { koffi } from './koffi.ts';
import { CALLBACKS, copyArguments } from './message.ts';
import {
  IS_CALLING,
  IS_READY,
  type Job,
  MESSAGES_SENT,
  type Message,
  OLDEST_JOB,
  type RelaySetup,
} from './protocol.ts';
import { prototypeOf, Walker } from './walker.ts';

function relayCallbacks({ state, addresses, port }: RelaySetup): void {
  for (const [index, type] of (Object.keys(CALLBACKS) as CallbackType[]).entries()) {
    const relay = (...args: (number | bigint)[]): number => {
      const callback = Number(args.pop());
      const job = Atomics.load(state, IS_CALLING) ? 0 : Atomics.load(state, OLDEST_JOB);
      port.postMessage({ callback, job, args: copyArguments(type, args) } satisfies Message);
      Atomics.add(state, MESSAGES_SENT, 1);
      return 0;
    };
    addresses[index] = koffi().register(relay, koffi().pointer(prototypeOf(CALLBACKS[type].signature)));
  }
  Atomics.store(state, IS_READY, 1);
  Atomics.notify(state, IS_READY);
}

if (workerData) relayCallbacks(workerData);

// Listening is also what keeps the thread alive.
parentPort?.on('message', ({ id, words, isDone }: Job) => {
  new Walker(words).run();
  Atomics.store(isDone, 0, 1);
  Atomics.notify(isDone, 0);
  parentPort?.postMessage(id);
});
