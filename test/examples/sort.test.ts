import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, test } from '../support/index.ts';
import { assertPixel, runExample, srgb } from './harness.ts';

test('the keys end up as the CPU sorts them, and each panel shows its stage', async () => {
  const { picture, stdout } = await runExample('sort', { width: 1024, height: 256 });
  assert.match(stdout, /65536 keys: 0 out of place/);
  const keys = new Uint32Array(2 ** 16);
  for (let index = 0; index < keys.length; index++) keys[index] = Math.imul(keys[index - 1] ?? 1, 1664525) + 1013904223;
  for (const [panel, run] of [1, 2 ** 11, 2 ** 14, 2 ** 16].entries()) {
    for (let start = 0; start < keys.length; start += run) {
      const part = keys.subarray(start, start + run).sort();
      if (start & run) part.reverse();
    }
    for (let index = 0; index < keys.length; index += 7) {
      const level = keys[index] / 2 ** 32;
      const color = [level ** 2, 1.6 * level * (1 - level), (1 - level) ** 2].map(srgb);
      assertPixel(picture, panel * 256 + (index % 256), index >> 8, color);
    }
  }
});

test('no example of the toolkit has a barrier, a transition or a view', () => {
  const names = readdirSync(join(root, 'examples')).filter((name) => !['basics', 'raw', 'support'].includes(name));
  assert.ok(names.includes('sort'));
  for (const name of names) {
    const source = readFileSync(join(root, 'examples', name, 'main.ts'), 'utf8');
    assert.doesNotMatch(source, /barrier\(|transition\(|assumeLayout|createView|\.view\b/i, name);
  }
});
