// The other tests are only worth what this one shows: that a validation message does fail them.
import assert from 'node:assert/strict';
import { runScript, test } from './index.ts';

async function verdicts(env) {
  const NODE_OPTIONS = `${process.env.NODE_OPTIONS} --test-reporter=tap`;
  const { status, stdout, stderr } = await runScript('test/support/misbehaving.ts', [], {
    env: { ...env, NODE_OPTIONS },
  });
  const blocks = stdout.split(/^(?=(?:not )?ok \d+ - )/m).slice(1);
  return { status, stderr, of: (name) => blocks.find((block) => block.split('\n')[0].includes(`- ${name}`)) ?? stderr };
}

test('a validation message fails the test that caused it, and no other', async () => {
  const { of, stderr } = await verdicts({ CI: undefined });
  assert.match(of('invalid call'), /^not ok.*VUID-VkBufferCreateInfo-size-00912/s);
  assert.match(of('clean'), /^ok/);
  assert.match(of('the same again'), /^not ok.*: '?\|?-?\s*20 validation message/s);
  assert.match(of('still in the stream'), /^not ok.*VUID-vkCmdDraw/s);
  assert.match(of('hazard'), /^not ok.*SYNC-HAZARD-WRITE-AFTER-WRITE/s);
  assert.match(of('earlier instance'), /^not ok.*size-00912/s);
  assert.match(of('toolkit'), /^not ok.*size-00912/s);
  assert.match(of('child process'), /^not ok.*size-00912/s);
  assert.match(of('clean-up'), /^not ok.*size-00912/s);
  assert.match(of('expected'), /^ok/);
  assert.match(of('unmet need'), /^ok.*# SKIP the driver lacks VK_EXT_made_up/);
  assert.match(stderr, /outside any test.*size-00912/s);
});

test('in CI an unmet need is a failure', async () => {
  const { of } = await verdicts({ CI: 'true', ONLY_NEED: '1' });
  assert.match(of('unmet need'), /^not ok.*may not skip a test: the driver lacks VK_EXT_made_up/s);
});
