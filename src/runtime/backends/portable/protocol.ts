/** What a JavaScript thread and its helper threads share. */

import type { MessagePort } from 'node:worker_threads';
import type { Piece } from './message.ts';

/** Positions in the words that a thread shares with its callback helper. */
export const IS_READY = 0;
export const MESSAGES_SENT = 1;
/** Whether the thread is inside a driver call of its own. */
export const IS_CALLING = 2;
/** Its oldest async call that has not ended, or 0. */
export const OLDEST_JOB = 3;
export const STATE_WORDS = 4;

export interface RelaySetup {
  state: Int32Array;
  /** Receives the address of a C function for each of `CALLBACKS`. */
  addresses: BigUint64Array;
  port: MessagePort;
}

export interface Message {
  callback: number;
  job: number;
  args: Piece;
}

export interface Job {
  id: number;
  words: Int32Array;
  /** One word, which becomes 1 when the driver has returned. */
  isDone: Int32Array;
}
