/**
 * Destroying has two steps. A handle is killed at once, with everything below it, so that it can be used no more.
 * It is freed in Vulkan as soon as no open call, pending call or other thread needs it, which is usually at once too.
 */

import * as kinds from '../../generated/kinds.ts';
import { getBackend } from '../backends/backend.ts';
import { throwLater } from '../faults.ts';
import { DEAD, ENTRY_WORDS, type HandleKind, type HandleState, NO_COMMANDS } from '../handle-state.ts';
import { abandon, finish, invoke, isCallOpen, whenIdle } from '../stream/call.ts';
import { allocate, stream } from '../stream/stream.ts';
import { begin, beginUnchecked, callUnchecked, putState } from './dispatch.ts';
import { addPins, onUnpinned, pin, unpin } from './pins.ts';

/** Another thread cannot wake this one when it ends a loan, so this one looks. */
const LOAN_POLL_MS = 10;
const POLLS_BEFORE_WARNING = 100;

const postponed = new Set<HandleState>();
let isFreeingPostponed = false;
let loanTimer: NodeJS.Timeout | undefined;
let loanPolls = 0;

function markDead(state: HandleState, hooks: (() => void)[] | undefined): (() => void)[] | undefined {
  let found = hooks;
  state.key = DEAD;
  state.commands = NO_COMMANDS;
  if (state.extras !== undefined) {
    found ??= [];
    found.push(...state.extras.afterKill.splice(0));
  }
  for (let child = state.newestChild; child !== undefined; child = child.older) found = markDead(child, found);
  return found;
}

export function kill(state: HandleState): void {
  const hooks = markDead(state, undefined);
  if (hooks !== undefined) for (const hook of hooks) hook();
}

export function isBusy(state: HandleState): boolean {
  return state.pins > 0 || state.extras?.isLent?.() === true;
}

function hasDeadSwapchain(state: HandleState): boolean {
  return state.kind === kinds.SwapchainKHR ? !state.isAlive : state.children().some(hasDeadSwapchain);
}

/** A surface is not above its swapchains, yet must not overtake one that was destroyed first and is still waiting. */
function hasToWait(state: HandleState): boolean {
  return isBusy(state) || (state.kind === kinds.SurfaceKHR && hasDeadSwapchain(state.parent as HandleState));
}

function destroyInVulkan(state: HandleState, destroy: NonNullable<HandleKind['destroy']>): void {
  const isSelf = destroy.form === 'self';
  const at = beginUnchecked(isSelf ? state : (state.dispatch.owner as HandleState), destroy.command, destroy.arity);
  try {
    if (!isSelf) putState(at + 24, state);
    const allocator = state.extras?.allocator;
    if (allocator !== undefined) {
      const block = allocate(at + 8 + destroy.arity * 8, allocator.length);
      stream.u8.set(allocator, block);
    }
    finish(invoke(at));
  } catch (error) {
    throw abandon(error, 'destroy');
  }
}

export function forgetChildren(pool: HandleState): void {
  for (const child of pool.children()) {
    kill(child);
    forget(child);
  }
}

/** Drops what came from a pool if another thread has reset it since, and says whether one has. */
export function catchUpWithResets(pool: HandleState): boolean {
  const resets = pool.extras?.resets;
  if (resets === undefined || resets.known === Atomics.load(resets.counter, 0)) return false;
  resets.known = Atomics.load(resets.counter, 0);
  forgetChildren(pool);
  return true;
}

/** Gives handles back to their pool, unless it was made without that ability: then they go when it is reset. */
function returnToPool(states: readonly HandleState[]): void {
  const [{ kind, parent, dispatch }] = states;
  const pool = parent as HandleState;
  if (catchUpWithResets(pool)) return;
  if (!kind.destroy || (kind.freeFlag !== undefined && (pool.detail < 0 || !(pool.detail & kind.freeFlag)))) return;
  const at = beginUnchecked(dispatch.owner as HandleState, kind.destroy.command, kind.destroy.arity);
  try {
    putState(at + 24, pool);
    stream.i32[(at + 32) >> 2] = states.length;
    const block = allocate(at + 40, states.length * 8);
    for (const [index, state] of states.entries()) putState(block + index * 8, state);
    finish(invoke(at));
  } catch (error) {
    throw abandon(error, 'destroy');
  }
}

/** Drops the record of a handle that is gone from Vulkan, or was never ours to destroy. */
export function forget(state: HandleState): void {
  if (state.isFreed) return;
  state.isFreed = true;
  state.leaveParent();
  if (state.dispatch.owner === state) state.dispatch.retire();
  const { extras } = state;
  if (extras === undefined) return;
  extras.views = extras.retrieved = undefined;
  for (const hook of extras.afterFree.splice(0)) hook();
}

function freeChildren(state: HandleState, thrown: unknown[]): void {
  const children = state.children();
  const attempt = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      thrown.push(error);
    }
  };
  // A lost device reports an error here, and still has to be destroyed.
  const mustWait = state.ownership === 'owned' || children.some((child) => child.ownership === 'owned');
  // Waiting needs every queue to itself, which only the thread that made the device can promise.
  if (state.kind === kinds.Device && state.ownership !== 'borrowed' && mustWait) {
    attempt(() => callUnchecked(state, 'vkDeviceWaitIdle', 1));
  }
  // Devices go first, whatever their age: their swapchains need the surfaces, and the messengers should hear of it.
  children.sort((a, b) => Number(b.kind === kinds.PhysicalDevice) - Number(a.kind === kinds.PhysicalDevice));
  for (const child of children) {
    const goesWithPool = child.kind.destroy?.form === 'pooled' && state.ownership === 'owned';
    attempt(() => (goesWithPool ? forget(child) : free(child)));
  }
}

/** A callback that throws does not stop this halfway: its error comes out at the end. */
function free(state: HandleState): void {
  if (state.isFreed) return;
  let thrown: unknown[] | undefined;
  // A callback may destroy a parent, which would free this a second time.
  addPins(state, 1);
  if (state.newestChild !== undefined || state.kind === kinds.Device) {
    thrown = [];
    freeChildren(state, thrown);
  }
  try {
    const { destroy } = state.kind;
    if (state.ownership === 'owned' && destroy !== undefined) {
      if (destroy.form === 'pooled') returnToPool([state]);
      else destroyInVulkan(state, destroy);
    }
  } finally {
    forget(state);
    addPins(state, -1);
    if (postponed.size > 0) whenIdle(freePostponed);
  }
  if (thrown !== undefined && thrown.length > 0) throw thrown[0];
}

function warnOfOpenLoan(): void {
  process.emitWarning(
    'A destroyed object is still lent to another thread. If that worker was terminated, the portable back end cannot ' +
      'end its loans, and the object stays until the process ends. End the loan first, or use the native back end.',
    { code: 'VULKAN_TS_PORTABLE_LOAN' },
  );
}

function freePostponed(): void {
  // Each free comes back here, and would otherwise nest as deep as the list is long.
  if (isFreeingPostponed) return;
  isFreeingPostponed = true;
  for (let hasFreed = true; hasFreed; ) {
    hasFreed = false;
    for (const state of postponed) {
      if (!state.isFreed && hasToWait(state)) continue;
      postponed.delete(state);
      hasFreed = true;
      try {
        free(state);
      } catch (error) {
        throwLater(error);
      }
    }
  }
  isFreeingPostponed = false;
  if (postponed.size === 0) loanPolls = 0;
  if (loanTimer !== undefined || ![...postponed].some((state) => state.extras?.isLent && state.pins === 0)) return;
  loanTimer = setTimeout(() => {
    loanTimer = undefined;
    if (++loanPolls === POLLS_BEFORE_WARNING && getBackend().name === 'portable') warnOfOpenLoan();
    freePostponed();
  }, LOAN_POLL_MS).unref();
}

onUnpinned(() => {
  if (postponed.size > 0) whenIdle(freePostponed);
});

/** Kills a handle and frees it when it can be, whoever owns it. */
export function release(state: HandleState): void {
  if (state.key === DEAD) return;
  kill(state);
  if (!isCallOpen() && !hasToWait(state)) free(state);
  else {
    postponed.add(state);
    whenIdle(freePostponed);
  }
}

/** The usual case, in fewer steps: a plain object of a device, which nothing else needs and no callback can hear of. */
function destroyLeaf(state: HandleState): boolean {
  const { destroy } = state.kind;
  const device = state.parent as HandleState;
  const isPlain = state.extras === undefined && state.newestChild === undefined && state.pins === 0;
  if (!isPlain || state.key === DEAD || state.ownership !== 'owned' || destroy?.form !== 'child') return false;
  if (stream.callbacks > 0 || isCallOpen() || postponed.size > 0) return false;
  if (device.kind !== kinds.Device || device.commands[destroy.command * ENTRY_WORDS] === 0) return false;
  state.key = DEAD;
  state.commands = NO_COMMANDS;
  forget(state);
  const at = begin(device, destroy.command, destroy.arity);
  putState(at + 24, state);
  finish(invoke(at));
  return true;
}

/** What `destroy()` does. */
export function destroy(state: HandleState): void {
  if (!destroyLeaf(state) && state.ownership !== 'borrowed') release(state);
}

/** Destroys handles of one pool with one call, as far as they can go now. */
export function destroyPooled(states: readonly HandleState[]): void {
  const batch: HandleState[] = [];
  for (const state of states) {
    if (!state.isAlive || state.ownership !== 'owned' || isCallOpen()) destroy(state);
    else {
      kill(state);
      if (isBusy(state)) postponed.add(state);
      else batch.push(state);
    }
  }
  pin(batch);
  try {
    if (batch.length > 0) returnToPool(batch);
  } finally {
    for (const state of batch) forget(state);
    unpin(batch);
  }
}
