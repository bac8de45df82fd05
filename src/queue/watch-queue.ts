import type * as vk from '../index.ts';

/** Several contexts can share a queue, and the binding has one watcher for each. */
const watchers = new WeakMap<vk.Queue, Set<(method: string) => void>>();

/** Tells of each call on a queue before it is made. Returns the function that ends this. */
export function watchQueue(queue: vk.Queue, watcher: (method: string) => void): () => void {
  const all = watchers.get(queue) ?? new Set();
  watchers.set(queue, all.add(watcher));
  queue.watchCalls((method) => {
    for (const each of all) each(method);
  });
  return () => {
    if (all.delete(watcher) && all.size === 0) queue.watchCalls(undefined);
  };
}
