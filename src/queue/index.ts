/** Submission: the scheduler, the state of each queue, gathered transfers and deferred destruction. */

export { MOST_SPARE } from './command-pool.ts';
export { Scheduler, type SchedulerOptions } from './scheduler.ts';
export type { SemaphoreUse } from './semaphores.ts';
export { defer } from './transfers.ts';
