import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, runProgram, tempDir } from '../support/programs.ts';

test('mistakes fail to compile, each with a readable message, and correct calls compile', async () => {
  const file = join(root, 'test/types/wrong.ts');
  const config = join(tempDir(), 'tsconfig.json');
  const compilerOptions = { typeRoots: [join(root, 'node_modules/@types')] };
  writeFileSync(
    config,
    JSON.stringify({ extends: join(root, 'tsconfig.json'), compilerOptions, files: [file], include: [] }),
  );
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout } = await runProgram(process.execPath, [tsc, '-p', config, '--pretty', 'false']);
  const errors = stdout.split(/^(?=\S)/m).map((text) => ({ line: Number(/wrong\.ts\((\d+)/.exec(text)?.[1]), text }));
  const expected = readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((text, index) => (text.startsWith('// error: ') ? [{ line: index + 2, pattern: text.slice(10) }] : []));
  assert.deepEqual(
    errors.map(({ line }) => line),
    expected.map(({ line }) => line),
    stdout,
  );
  for (const [index, { pattern }] of expected.entries()) assert.match(errors[index].text, new RegExp(pattern));
});
