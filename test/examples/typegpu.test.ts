import assert from 'node:assert/strict';
import { test } from '../support/index.ts';
import { runWatched } from './harness.ts';

test('the kernel finds the longest Collatz sequence, and agrees with itself on the CPU', async () => {
  const { status, stdout, stderr } = await runWatched('typegpu');
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  assert.match(stdout, /starts at 6171 and takes 261 steps\n0 results differ/);
});
