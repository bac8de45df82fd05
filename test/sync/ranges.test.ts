// The kinds of range map, against an array with an entry for each index.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { RangeLog } from '../../src/sync/range-log.ts';
import { RangeMap } from '../../src/sync/range-map.ts';
import { RangeTimes } from '../../src/sync/range-times.ts';
import { NEVER } from '../../src/sync/range-tree.ts';
import { seed } from '../misuse/seeds.ts';

const SIZE = 40;
const range = fc
  .tuple(fc.nat(SIZE - 1), fc.oneof(fc.nat(3), fc.nat(SIZE)))
  .map(([start, more]) => [start, Math.min(SIZE, start + 1 + more)]);
const steps = (step) => fc.array(step, { maxLength: 60, size: 'max' });

test('a range map gives the value of each index, in the fewest runs', () => {
  const property = fc.property(steps(fc.tuple(range, fc.nat(2))), (list) => {
    const [map, values] = [new RangeMap(0), Array(SIZE + 1).fill(0)];
    for (const [[start, end], value] of list) {
      map.set(start, end, value);
      values.fill(value, start, end);
      for (let at = 0; at < SIZE; at++) {
        const change = values.findIndex((other, index) => index > at && other !== values[at]);
        assert.deepEqual([map.at(at), Math.min(map.endAt(at), SIZE + 1)], [values[at], change < 0 ? SIZE + 1 : change]);
      }
      assert.equal(map.isEmpty, !values.some(Boolean));
    }
  });
  fc.assert(property, { seed, numRuns: 200 });
});

test('range times give the latest access to any range, at offsets beyond 4 GiB too', () => {
  // Slices come up again and again, and take a shorter way through it.
  const slice = fc.nat(SIZE / 4 - 1).map((index) => [4 * index, 4 * index + 4]);
  const anyRange = fc.oneof(range, slice, slice);
  const step = fc.tuple(fc.constantFrom('set', 'set', 'set', 'erase'), anyRange, fc.nat(1), anyRange);
  const property = fc.property(steps(step), fc.constantFrom(0, 2 ** 33), (list, base) => {
    const [ranges, times] = [new RangeTimes(), Array(SIZE).fill(NEVER)];
    let now = 0;
    for (const [action, [start, end], tick, [from, to]] of list) {
      now += tick;
      if (action === 'set') {
        const wasAll = !times.slice(start, end).includes(NEVER);
        assert.ok(!ranges.set(base + start, base + end, now) || wasAll);
        times.fill(now, start, end);
      } else {
        ranges.erase(base + start, base + end, now);
        for (let at = start; at < end; at++) if (times[at] < now) times[at] = NEVER;
      }
      assert.equal(ranges.latestIn(base + from, base + to), Math.max(...times.slice(from, to)));
      assert.equal(ranges.latest, Math.max(...times));
      const around = ranges.timeAround(base + from, base + to);
      assert.ok(around === NEVER || times.slice(from, to).every((time) => time === around));
    }
    const copy = new RangeTimes();
    copy.append(ranges, 100);
    for (let end = 1; end <= SIZE; end++) {
      const latest = Math.max(...times.slice(0, end));
      assert.equal(copy.latestIn(base, base + end), latest === NEVER ? NEVER : 100 + latest);
    }
    ranges.clear();
  });
  fc.assert(property, { seed, numRuns: 2000 });
});

test('range times stay shallow when ranges come in order', () => {
  const ranges = new RangeTimes();
  // Its functions recurse, so a tree that had become a list would overflow the stack.
  for (let index = 0; index < 200_000; index++) ranges.set(2 * index, 2 * index + 1, index);
  assert.equal(ranges.latestIn(0, 200_000), 99_999);
  ranges.erase(0, 400_000, 199_999);
  assert.deepEqual([ranges.latestIn(0, 399_998), ranges.latest], [NEVER, 199_999]);
});

test('a log gives the latest access to any range, before and after it has been sorted or appended to another', () => {
  const property = fc.property(steps(fc.tuple(range, fc.nat(1), range, fc.nat(30))), (list) => {
    const [log, queue, times] = [new RangeLog(), new RangeLog(), Array(SIZE).fill(NEVER)];
    let now = 0;
    for (const [[start, end], tick, [from, to], scans] of list) {
      now += tick;
      log.add(start, end, now);
      times.fill(now, start, end);
      for (let scan = 0; scan < scans; scan++) assert.equal(log.latestIn(from, to), Math.max(...times.slice(from, to)));
    }
    queue.add(0, SIZE, 4);
    queue.append(log, 10, 5);
    assert.deepEqual(
      times.map((_, at) => queue.latestIn(at, at + 1)),
      times.map((time) => (time === NEVER ? NEVER : 10 + time)),
    );
  });
  fc.assert(property, { seed, numRuns: 500 });
});
