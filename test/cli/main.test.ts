import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, runScript } from '../support/programs.ts';

const cli = (...args) => runScript('src/cli/main.ts', args);

test('help lists every command, and is an error only when no command was given', async () => {
  const [asked, bare] = await Promise.all([cli('--help'), cli()]);
  for (const command of ['info', 'compile', 'view']) assert.match(asked.stdout, new RegExp(`^  ${command} `, 'm'));
  assert.deepEqual([asked.status, bare.status, bare.stdout, bare.stderr], [0, 1, '', asked.stdout]);
});

test("the version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  assert.equal((await cli('--version')).stdout, `${version}\n`);
});

test('an unknown command gets one line with a suggestion', async () => {
  const { status, stderr } = await cli('compil');
  assert.deepEqual([status, stderr], [1, "vulkan-ts: unknown command 'compil'; did you mean 'compile'?\n"]);
});

test('what a command throws becomes one line and exit code 1', async () => {
  const { status, stdout, stderr } = await cli('info', '--js\non');
  assert.deepEqual([status, stdout], [1, '']);
  assert.equal(stderr, "vulkan-ts: info: unknown argument '--js on'; did you mean '--json'?\n");
});
