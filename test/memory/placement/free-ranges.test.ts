import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { FreeRanges, LARGEST_BLOCK } from '../../../src/memory/placement/free-ranges.ts';

const size = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 5000 }));
const alignment = fc.constantFrom(1, 4, 16, 256, 1024);
const step = fc.oneof(fc.record({ size, alignment }), fc.record({ size, alignment }), fc.record({ release: fc.nat() }));

/** The gaps between the used ranges, worked out without the structure under test. */
function gaps(blocks, used) {
  return blocks.flatMap((length, block) => {
    const edges = used
      .filter((range) => range.block === block)
      .sort((a, b) => a.offset - b.offset)
      .flatMap((range) => [range.offset, range.offset + range.size]);
    edges.unshift(0);
    edges.push(length);
    return Array.from({ length: edges.length / 2 }, (_, index) => edges.slice(2 * index, 2 * index + 2));
  });
}

test('random use never overlaps, keeps alignment, finds room that exists and returns everything', () => {
  const blockSizes = fc.array(fc.integer({ min: 1, max: 30_000 }), { minLength: 1, maxLength: 3 });
  const property = fc.property(blockSizes, fc.array(step, { maxLength: 150, size: 'max' }), (blocks, steps) => {
    const ranges = new FreeRanges();
    for (const [block, length] of blocks.entries()) ranges.addBlock(block, length);
    const used = [];
    const release = (index) => {
      const [range] = used.splice(index, 1);
      assert.equal(
        ranges.release(range),
        used.every(({ block }) => block !== range.block),
      );
    };
    for (const { size, alignment, release: index } of steps) {
      if (index !== undefined) {
        if (used.length > 0) release(index % used.length);
        continue;
      }
      const free = gaps(blocks, used);
      const fits = free.some(([start, end]) => Math.ceil(start / alignment) * alignment + size <= end);
      const quick = ranges.find(size, alignment);
      if (free.some(([start, end]) => end - start > 1.04 * (size + alignment))) assert.ok(quick);
      assert.equal(ranges.findThoroughly(size, alignment) !== undefined, fits);
      if (!quick) continue;
      const range = ranges.take(quick, size, alignment);
      used.push(range);
      assert.deepEqual([range.size, range.offset % alignment], [size, 0]);
      assert.ok(gaps(blocks, used).every(([start, end]) => start <= end));
    }
    while (used.length > 0) release(0);
    for (const length of blocks.toSorted((a, b) => b - a)) ranges.take(ranges.findThoroughly(length, 1), length, 1);
    assert.equal(ranges.findThoroughly(1, 1), undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a search looks at a handful of ranges, however many are free', () => {
  const ranges = new FreeRanges();
  let looks = 0;
  for (let block = 0; block < 1000; block++) {
    Object.defineProperty(ranges.addBlock(block, 4096), 'offset', { get: () => looks++ * 0 });
  }
  ranges.addBlock('large', 8192);
  assert.equal(ranges.find(4100, 1).block, 'large');
  assert.ok(looks > 0 && looks <= 8, `${looks} looks`);
});

test('the largest block and alignment stay within the bins', () => {
  const ranges = new FreeRanges();
  ranges.addBlock('block', LARGEST_BLOCK);
  const first = ranges.take(ranges.find(1, 1), 1, 1);
  assert.equal(ranges.find(LARGEST_BLOCK, 2 ** 30), undefined);
  const second = ranges.take(ranges.find(2 ** 30, 2 ** 30), 2 ** 30, 2 ** 30);
  assert.equal(second.offset, 2 ** 30);
  assert.deepEqual([ranges.release(first), ranges.release(second)], [false, true]);
  assert.equal(ranges.find(LARGEST_BLOCK, 1).size, LARGEST_BLOCK);
});
