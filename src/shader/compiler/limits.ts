import type { Job } from './job.ts';

/** What one compiler may take, in bytes. */
export const MEMORY_LIMIT: number = 2 ** 30;

/** The slowest of real shaders take a tenth of this. */
export function defaultSeconds({ language, optimize }: Job): number {
  return language === 'slang' || optimize ? 30 : 10;
}

const CAUSE = 'look for macros, templates or unrolled loops that multiply';

export const OUT_OF_MEMORY: string = `the compiler was stopped at its memory limit of 1 GiB: ${CAUSE}`;

export function outOfTime(seconds: number): string {
  return `the compiler was stopped at its time limit of ${seconds} s: ${CAUSE}, or raise timeLimit`;
}

/** Runs at most `count` tasks at once, so that a time limit does not count the wait for other shaders. */
export function takingTurns(count: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (task) => {
    if (running < count) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}
