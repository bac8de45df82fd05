// node:test's spec reporter, less one line of noise; in CI it also fails the run if a test was skipped.
// Plain JavaScript, since the runner loads it with no translator.
import { Readable } from 'node:stream';
import { spec } from 'node:test/reporters';
import { withoutBanner } from './lib/banner.js';

// The portable back end has stated limits, whose tests it skips.
const maySkip = !process.env.CI || process.env.VULKAN_TS_BACKEND === 'portable';
/** The share that a named driver may skip, for what it lacks. */
const allowance = process.env.TESTBED_DRIVER ? 0.15 : 0;
const skipped = [];
let passed = 0;

async function* watch(events) {
  for await (const event of events) {
    if (event.type === 'test:stdout') event.data.message = withoutBanner(event.data.message);
    if (event.type === 'test:pass') passed++;
    const reason = event.type === 'test:pass' && event.data.skip;
    if (reason && !String(reason).includes('does not match pattern')) skipped.push(event.data.name);
    yield event;
  }
}

export default async function* report(events) {
  yield* Readable.from(watch(events)).pipe(new spec());
  if (maySkip || skipped.length <= allowance * passed) return;
  process.exitCode = 1;
  yield `\nCI may not skip ${allowance > 0 ? 'so many ' : ''}tests:\n  ${skipped.join('\n  ')}\n`;
}
