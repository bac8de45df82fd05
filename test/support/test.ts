import { after, test as nodeTest, type TestContext, type TestOptions } from 'node:test';
import { flush } from 'vulkan-ts';
import { Unavailable } from './needs.ts';
import { takeValidationMessages } from './validation.ts';

type Body = (t: TestContext) => unknown;

function validationFailure(when: string, cause?: unknown): Error | undefined {
  // Recorded commands reach the layer only when the call stream runs.
  flush();
  const messages = takeValidationMessages();
  if (messages.length === 0) return undefined;
  const text = `${messages.length} validation message(s) ${when}:\n\n${messages.slice(0, 5).join('\n\n')}`;
  return new Error(text, cause === undefined ? undefined : { cause });
}

/** node:test's `test`, except that a validation message fails it and an unmet `need` skips it. */
export function test(name: string, body: Body): Promise<void>;
export function test(name: string, options: TestOptions, body: Body): Promise<void>;
export function test(name: string, ...rest: [Body] | [TestOptions, Body]): Promise<void> {
  const [options, body] = rest.length === 1 ? [{}, rest[0]] : rest;
  return nodeTest(name, options, async (t) => {
    try {
      await body(t);
    } catch (error) {
      const failure = validationFailure('during this test', error);
      if (failure || !(error instanceof Unavailable)) throw failure ?? error;
      return t.skip(error.message);
    }
    const failure = validationFailure('during this test');
    if (failure) throw failure;
    // Added last, so that it also sees what the test's own `t.after` hooks cause.
    t.after(() => {
      const late = validationFailure('while this test cleaned up');
      if (late) throw late;
    });
  });
}

const cleanups: (() => void)[] = [];

/** Runs after the last test of the file, newest first, and still under validation. */
export function atEnd(cleanup: () => void): void {
  cleanups.push(cleanup);
}

after(() => {
  for (const cleanup of cleanups.reverse()) cleanup();
});

// The file's own `after` hooks run later than the one above.
process.prependListener('exit', () => {
  const failure = validationFailure('outside any test');
  if (!failure) return;
  console.error(failure.message);
  process.exitCode = 1;
});
