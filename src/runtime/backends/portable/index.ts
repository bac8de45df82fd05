/** The back end that needs no addon of ours. docs/platforms.md lists where it differs from the native one. */

import type { LibraryHandle } from 'koffi';
import type { Backend, BackendListener } from '../interface.ts';
import { Jobs } from './jobs.ts';
import { addressOf, detach, koffi, read, readString, wrap, write } from './koffi.ts';
import { IS_CALLING, STATE_WORDS } from './protocol.ts';
import { Relay } from './relay.ts';
import { sharedWords } from './threads.ts';
import { Walker } from './walker.ts';

/** koffi closes a library when its object is collected. */
const libraries: LibraryHandle[] = [];

function openLoader(path: string): bigint {
  const library = koffi().load(path);
  libraries.push(library);
  try {
    return library.symbol('vkGetInstanceProcAddr');
  } catch {
    throw new Error('it has no vkGetInstanceProcAddr');
  }
}

function countingAllocator(): never {
  const message =
    'CountingAllocator needs the native back end, and this is the portable one: ' +
    'allocation callbacks have to be C functions, since a driver calls them from any thread and waits';
  throw Object.assign(new Error(message), { code: 'ERR_NEEDS_NATIVE_BACKEND' });
}

/** The `portable` back end. */
export function createPortableBackend(): Backend {
  koffi();
  const state = sharedWords(STATE_WORDS);
  let attached: Walker;
  let listener: BackendListener;
  let relay: Relay | undefined;
  let exitCounters: readonly Int32Array[] | undefined;

  const jobs = new Jobs(state, (job, memory) => {
    // What the call caused comes before it settles.
    relay?.drain();
    listener.finished(job, memory);
  });

  function run(walker: Walker): void {
    if (!relay) {
      walker.run();
      return;
    }
    Atomics.store(state, IS_CALLING, 1);
    walker.run();
    Atomics.store(state, IS_CALLING, 0);
    if (!relay.hasMessages) return;
    // A callback's own calls use the stream's head too.
    const { result } = walker;
    relay.drain();
    walker.result = result;
  }

  function releaseCounters(): void {
    for (const counter of exitCounters ?? []) Atomics.sub(counter, 0, 1);
  }

  return {
    name: 'portable',
    openLoader,
    attach(words, callees) {
      attached = new Walker(words, callees);
    },
    run: () => run(attached),
    runOnce: (words) => run(new Walker(words)),
    start: (words, job) => jobs.start(words, job),
    join: (job) => jobs.join(job),
    listen(given) {
      listener = given;
    },
    callback(type, id) {
      relay ??= new Relay(state, listener);
      return [relay.addressOf(type), BigInt(id)];
    },
    addressOf,
    read,
    write,
    readString,
    wrap,
    detach,
    countingAllocator,
    releaseAtExit(counters) {
      if (!exitCounters) process.once('exit', releaseCounters);
      exitCounters = counters;
    },
  };
}
