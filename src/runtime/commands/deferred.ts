/** Commands that can be deferred. The driver goes on using their arguments until the operation is complete. */

import * as kinds from '../../generated/kinds.ts';
import { getBackend } from '../backends/backend.ts';
import { VulkanError } from '../errors.ts';
import { invalid } from '../faults.ts';
import type { HandleState } from '../handle-state.ts';
import { callUnchecked, putState, tracked } from '../handles/dispatch.ts';
import { pin, unpin } from '../handles/pins.ts';
import { checkViews, currentCall, type Decoder, deliverOutputs, invoke, resume, whenIdle } from '../stream/call.ts';
import { copyCall, flush, stream } from '../stream/stream.ts';

const SUCCESS = 0;
const NOT_READY = 1;
const OPERATION_DEFERRED = 1000268002;

/** For each operation under way, what to do with its result. */
const pending = new Map<HandleState, (result: number) => void>();
const watched = new WeakSet<HandleState>();

function ask(operation: HandleState, command: string): number {
  return callUnchecked(operation.dispatch.owner as HandleState, command, 2, (at) => putState(at, operation));
}

function settle(operation: HandleState, result = ask(operation, 'vkGetDeferredOperationResultKHR')): void {
  const complete = pending.get(operation);
  if (!complete || result === NOT_READY) return;
  pending.delete(operation);
  complete(result);
}

/** Vulkan cannot destroy or cancel an operation that is under way, so this thread does the rest of the work. */
function runToEnd(operation: HandleState): void {
  while (pending.has(operation)) {
    const joined = ask(operation, 'vkDeferredOperationJoinKHR');
    settle(operation, joined < 0 ? joined : undefined);
  }
}

/**
 * Runs the open, tracked call. If the driver defers it, the result is `placeholder`, and the array in its `value`
 * is filled when the operation is seen to be complete.
 */
export function invokeDeferrable<T>(at: number, method: string, placeholder: T, decode: Decoder<T>): T {
  const operation = tracked(kinds.DeferredOperationKHR);
  if (!operation) return decode(invoke(at));
  if (pending.has(operation)) settle(operation);
  if (pending.has(operation)) throw invalid('deferredOperation', 'it has not completed its last command');
  const call = currentCall();
  checkViews(call);
  flush();
  const memory = copyCall(at);
  getBackend().runOnce(memory.words);
  if (memory.result !== OPERATION_DEFERRED) {
    deliverOutputs(call, memory);
    return decode(memory);
  }
  pin(call.handles);
  pending.set(operation, (result) => {
    memory.words[2] = result;
    try {
      const outcome = resume(call, operation.scope, method, memory, decode);
      if (typeof outcome === 'object') Object.assign((placeholder as Filled).value, (outcome as Filled).value);
    } catch (error) {
      // The user learns of a failure from the operation's result.
      if (!(error instanceof VulkanError)) throw error;
    } finally {
      unpin(call.handles);
    }
  });
  if (!watched.has(operation)) operation.needExtras().afterKill.push(() => whenIdle(() => runToEnd(operation)));
  watched.add(operation);
  // The notes now belong to the operation, which this call must not undo if a callback threw.
  stream.call = undefined;
  currentCall().thrown.push(...call.thrown.splice(0));
  return placeholder;
}

interface Filled {
  value: unknown[];
}

/** After the open call has asked for an operation's result. */
export function noteDeferredResult(result: number): void {
  const operation = tracked(kinds.DeferredOperationKHR) as HandleState;
  whenIdle(() => settle(operation, result));
}

/** After the open call has lent its thread to an operation. */
export function noteDeferredJoin(result: number): void {
  const operation = tracked(kinds.DeferredOperationKHR) as HandleState;
  if (result === SUCCESS) whenIdle(() => pending.has(operation) && settle(operation));
}
