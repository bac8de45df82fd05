import { enumTables } from './parts.ts';

/** A command returned an error code. The binding's own state is intact, so the call can be tried again. */
export class VulkanError extends Error {
  /** The code's C name, such as `'VK_ERROR_OUT_OF_DEVICE_MEMORY'`. */
  readonly code: string;
  /** The code's number. */
  readonly result: number;
  /** The command's C name, such as `'vkAllocateMemory'`. */
  readonly command: string;

  constructor(command: string, result: number, explanation?: string) {
    const name = enumTables().Result.nameOf(result);
    const code = typeof name === 'string' ? `VK_${name.toUpperCase().replaceAll('-', '_')}` : `VkResult(${result})`;
    super(`${command} failed with ${code}${explanation ? `: ${explanation}` : ''}`);
    this.name = 'VulkanError';
    this.code = code;
    this.result = result;
    this.command = command;
  }
}

/** What `attempt` returns. */
export type Attempt<T> = { ok: true; value: T } | { ok: false; error: VulkanError };

function failed(error: unknown): Attempt<never> {
  if (error instanceof VulkanError) return { ok: false, error };
  throw error;
}

/**
 * Calls `action` and returns a `VulkanError` in place of throwing it. Other errors are mistakes in the program, and
 * are still thrown. If `action` returns a promise, so does this.
 */
export function attempt<T>(action: () => Promise<T>): Promise<Attempt<T>>;
export function attempt<T>(action: () => T): Attempt<T>;
export function attempt(action: () => unknown): Attempt<unknown> | Promise<Attempt<unknown>> {
  try {
    const value = action();
    return value instanceof Promise ? value.then((value) => ({ ok: true, value }), failed) : { ok: true, value };
  } catch (error) {
    return failed(error);
  }
}

/** Throws if `result` is an error. */
export function check(result: number, command: string): void {
  if (result < 0) throw new VulkanError(command, result);
}

/** The name of a success code, or of the one error that is routine for this command. Throws any other. */
export function status<T>(result: number, command: string, routineError = 0): T {
  if (result !== routineError) check(result, command);
  return enumTables().Result.nameOf(result) as T;
}
