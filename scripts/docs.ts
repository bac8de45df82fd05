// npm run docs [-- --out DIR]   writes the API reference, by default to build/reference
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildDist } from './lib/dist.ts';
import { main, ScriptError } from './lib/process.ts';
import { root } from './lib/project.ts';

await main(async () => {
  const { out } = parseArgs({ options: { out: { type: 'string' } } }).values;
  const folder = out === undefined ? join(root, 'build/reference') : resolve(process.env.INIT_CWD ?? '', out);
  if (out !== undefined && existsSync(folder) && readdirSync(folder).length > 0)
    throw new ScriptError(`${folder} is not empty, and TypeDoc would delete what it holds`);
  await buildDist();
  // TypeDoc is slow to load, so a wrong option is reported first.
  await (await import('./api/reference.ts')).writeReference(folder);
  console.log(`The API reference is at ${join(folder, 'index.html')}`);
});
