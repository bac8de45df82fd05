/** Puts `path` before the message of whatever `body` throws, for errors from code that cannot know the caller. */
export function within<T>(path: string, body: () => T): T {
  try {
    return body();
  } catch (error) {
    if (error instanceof Error) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

/** Runs `undo` if `body` throws, so that a half-made object leaves nothing behind. */
export function orUndo<T>(body: () => T, undo: () => void): T {
  try {
    return body();
  } catch (error) {
    undo();
    throw error;
  }
}

/** Calls every function even if some throw, and returns what they threw. */
export function callAll(functions: Iterable<() => void>): unknown[] {
  const errors: unknown[] = [];
  for (const call of functions) {
    try {
      call();
    } catch (error) {
      errors.push(error);
    }
  }
  return errors;
}

/** For errors that no caller is left to receive. */
export function warn(errors: readonly unknown[]): void {
  for (const error of errors) process.emitWarning(error instanceof Error ? error : String(error));
}
