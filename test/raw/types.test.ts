import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, runProgram, tempDir } from '../support/programs.ts';

test('a wrong struct, handle, typed array or member fails to compile, and correct calls compile', async () => {
  const config = join(tempDir(), 'tsconfig.json');
  const project = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: { typeRoots: [join(root, 'node_modules/@types')] },
    files: [join(root, 'test/raw/typed.ts')],
    include: [],
  };
  writeFileSync(config, JSON.stringify(project));
  const { status, stdout } = await runProgram(process.execPath, [
    join(root, 'node_modules/typescript/bin/tsc'),
    '-p',
    config,
  ]);
  assert.equal(status, 0, stdout);
});
