import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { root } from '../support/programs.ts';
import { anchorsOf, linksOf, pages, programsOf, readPage, tokensOf } from './pages.ts';

function brokenLinks(page, markdown) {
  return linksOf(markdown).filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const target = path ? posix.join(posix.dirname(page), path) : page;
    if (target.startsWith('..') || !existsSync(join(root, target))) return true;
    return anchor !== undefined && !anchorsOf(path ? readPage(target) : markdown).includes(anchor);
  });
}

test('every relative link and anchor leads somewhere', () => {
  assert.deepEqual(
    pages.flatMap((page) => brokenLinks(page, readPage(page)).map((link) => `${page}: ${link}`)),
    [],
  );
});

test('a missing file, picture or heading counts as broken', () => {
  const markdown = `# The \`first(one)\`
[a](#the-firstone) [b](#second) [c](errors.md#error-codes) [d](errors.md#none) ![e](none.png) <img src="gone.png">`;
  assert.deepEqual(brokenLinks('docs/errors.md', markdown), ['#second', 'errors.md#none', 'none.png', 'gone.png']);
});

test("the README's table lists every page", () => {
  const tables = tokensOf(readPage('README.md')).filter((token) => token.type === 'table');
  const listed = tables.flatMap((table) => linksOf(table.raw));
  assert.deepEqual(
    pages.filter((page) => page !== 'README.md' && !listed.includes(page)),
    [],
  );
});

test('every npm script that a page names exists', () => {
  const { scripts } = JSON.parse(readPage('package.json'));
  for (const page of pages) {
    for (const [, name] of readPage(page).matchAll(/npm run (?:-s )?([a-z][\w:]*)/g))
      assert.ok(name in scripts, `${page}: npm run ${name}`);
  }
});

test('blocks become programs that keep their line numbers', () => {
  const block = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
  const blocks = [block('ts', 'a'), block('c', 'b'), block('ts continued', 'c'), block('ts', 'declare const d: 1;')];
  const [first, second, third] = programsOf('page', [...blocks, block('ts no-run', 'e')].join(''));
  assert.deepEqual(first, { page: 'page', line: 1, source: '\na\n\n\n\n\n\nc', isWhole: true });
  assert.deepEqual([second.line, second.isWhole, third.isWhole], [10, false, false]);
  assert.throws(() => programsOf('page', block('ts norun', 'a')), /page:1: unknown mark 'norun'/);
});
