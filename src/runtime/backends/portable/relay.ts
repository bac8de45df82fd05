/**
 * The driver's callbacks. koffi makes a foreign thread wait for the event loop of the thread that registered the
 * function, which deadlocks if that one is in turn waiting for the driver. So a helper thread, whose loop is always
 * free, registers them and passes on copies.
 */

import type { MessagePort } from 'node:worker_threads';
import type { BackendListener, CallbackType } from '../interface.ts';
import { CALLBACKS, link } from './message.ts';
import { IS_READY, MESSAGES_SENT, type Message } from './protocol.ts';
import { startHelper, workerThreads } from './threads.ts';

const START_TIMEOUT_MS = 60_000;

export class Relay {
  readonly #state: Int32Array;
  readonly #listener: BackendListener;
  readonly #port: MessagePort;
  readonly #types = Object.keys(CALLBACKS);
  readonly #addresses = new BigUint64Array(new SharedArrayBuffer(this.#types.length * 8));
  /** Those being read by address, which must not be collected meanwhile. */
  readonly #open: Message[] = [];
  #received = 0;
  #hasWarned = false;

  constructor(state: Int32Array, listener: BackendListener) {
    const { port1, port2 } = new (workerThreads().MessageChannel)();
    this.#state = state;
    this.#listener = listener;
    this.#port = port1;
    startHelper({ state, addresses: this.#addresses, port: port2 }).unref();
    if (Atomics.wait(state, IS_READY, 0, START_TIMEOUT_MS) === 'timed-out') {
      throw new Error("the portable back end could not start the thread that receives the driver's callbacks");
    }
    port1.on('message', (message) => this.#deliver(message));
    port1.unref();
  }

  addressOf(type: CallbackType): bigint {
    return this.#addresses[this.#types.indexOf(type)];
  }

  get hasMessages(): boolean {
    return ((Atomics.load(this.#state, MESSAGES_SENT) - this.#received) | 0) > 0;
  }

  /** Delivers what has come, without waiting for the event loop. */
  drain(): void {
    while (this.hasMessages) {
      const next = workerThreads().receiveMessageOnPort(this.#port);
      if (!next) return;
      this.#deliver(next.message);
    }
  }

  #deliver(message: Message): void {
    this.#received++;
    this.#open.push(message);
    const wantsAbort = this.#listener.callback(message.callback, link(message.args), message.job);
    this.#open.pop();
    if (!wantsAbort || this.#hasWarned) return;
    this.#hasWarned = true;
    process.emitWarning(
      'A debug callback threw, but the portable back end cannot keep the call from the driver: ' +
        'its callbacks run after the driver has returned. The native back end can.',
      { code: 'VULKAN_TS_PORTABLE_ABORT' },
    );
  }
}
