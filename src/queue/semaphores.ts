import { checkOptions, type OptionKinds, show } from '../checks/index.ts';
import * as vk from '../index.ts';

/** A semaphore to wait for or to signal. A timeline semaphore needs a `value`; `stage` is for waits. */
export type SemaphoreUse =
  | vk.Semaphore
  | { readonly semaphore: vk.Semaphore; readonly value?: number | bigint; readonly stage?: vk.PipelineStageFlags };

export interface Semaphores {
  readonly wait?: readonly SemaphoreUse[];
  readonly signal?: readonly SemaphoreUse[];
}

type FullUse = Exclude<SemaphoreUse, vk.Semaphore>;
const USE_KINDS: OptionKinds<FullUse> = { semaphore: 'object', value: 'any', stage: 'any' };

function semaphoreUses(path: string, uses: readonly SemaphoreUse[] = []): FullUse[] {
  if (!Array.isArray(uses)) throw new TypeError(`${path}: expected an array of semaphores, got ${show(uses)}`);
  return uses.map((use: SemaphoreUse, index) => {
    if (use instanceof vk.Semaphore) return { semaphore: use };
    checkOptions(`${path}[${index}]`, use, USE_KINDS);
    return use;
  });
}

/** The members of a `SubmitInfo` that are about semaphores, or undefined if there are none. */
export function semaphoreInfo(options: Semaphores): vk.SubmitInfo | undefined {
  if (options.wait === undefined && options.signal === undefined) return undefined;
  const wait = semaphoreUses('submit: wait', options.wait);
  const signal = semaphoreUses('submit: signal', options.signal);
  if (wait.length + signal.length === 0) return undefined;
  const values = {
    waitSemaphoreValues: wait.map(({ value }) => value ?? 0),
    signalSemaphoreValues: signal.map(({ value }) => value ?? 0),
  };
  const hasTimeline = [...wait, ...signal].some(({ value }) => value !== undefined);
  return {
    waitSemaphores: wait.map(({ semaphore }) => semaphore),
    waitDstStageMask: wait.map(({ stage }) => stage ?? 'all-commands'),
    signalSemaphores: signal.map(({ semaphore }) => semaphore),
    next: hasTimeline ? { TimelineSemaphoreSubmitInfo: values } : undefined,
  };
}
