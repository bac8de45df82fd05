import assert from 'node:assert/strict';
import { judge } from '../../bench/harness/report.ts';
import { interleave, summarise } from '../../bench/harness/statistics.ts';
import { includeDir, need, runScript, test, tool } from '../support/index.ts';

test('every workload runs, breaks no rule of Vulkan, and draws what C draws', async () => {
  need(process.platform === 'linux', 'the benchmark runs only on Linux');
  tool('glslc');
  includeDir();
  const { status, stdout, stderr } = await runScript('bench/main.ts', ['--quick', '--source']);
  assert.equal(status, 0, stderr);
  assert.match(stdout, /The same picture was drawn by c, binding\./);
  assert.match(stdout, /## On a driver that does nothing/);
  assert.equal(stdout.match(/× (C in Node|no import|by-hand) +\| ≤ [\d.]+: (met|missed)/g).length, 13);
  for (const title of [
    'Garbage',
    'One command buffer',
    'shared between threads',
    'Import',
    'Recording at ten times the size',
    'Pictures from one process',
  ]) {
    assert.match(stdout, new RegExp(`## .*${title}`));
  }
  assert.doesNotMatch(stdout, /NaN|undefined/);
});

test('an unknown peer is refused with the choices', async () => {
  const { status, stderr } = await runScript('bench/main.ts', ['--peers', 'ash']);
  assert.equal(status, 1);
  assert.match(stderr, /there is no peer 'ash'; choose from c, binding/);
});

test('an outlier moves neither the median nor the spread', () => {
  assert.deepEqual(summarise([12, 1000, 8, 10, 7]), { median: 10, spread: 0.2 });
});

test('contenders take turns to go first, and warm-up rounds do not count', async () => {
  const order = [];
  const results = await interleave(['a', 'b', 'absent'], { warmUp: 1, measured: 1 }, (key) => {
    order.push(key);
    return key === 'absent' ? undefined : order.length;
  });
  assert.deepEqual(order, ['a', 'b', 'absent', 'b', 'absent', 'a']);
  assert.deepEqual(Object.fromEntries(results), { a: { median: 6, spread: 0 }, b: { median: 4, spread: 0 } });
});

test('a target is met or missed in its own direction', () => {
  const results = new Map(Object.entries({ c: { median: 10 }, binding: { median: 15 }, nvk: { median: 120 } }));
  assert.deepEqual(judge('w', { against: 'c', must: 1.6, aim: 1.25 }, results), [
    ['w', '1.50 × c', '≤ 1.6: met', '≤ 1.25: missed'],
  ]);
  assert.deepEqual(judge('w', { against: 'nvk', must: 10, faster: true }, results), [
    ['w', '8.00 × as fast as nvk', '≥ 10: missed', ''],
  ]);
  assert.deepEqual(judge('w', { against: 'dawn', must: 10 }, results), []);
});
