// npm run snapshot   rewrites the snapshot of the public API, and says what changed
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints, openProgram } from './api/declarations.ts';
import { compare, explain, SNAPSHOT_FOLDER, takeSnapshot } from './api/snapshot.ts';
import { readSurface } from './api/surface.ts';
import { buildDist } from './lib/dist.ts';
import { main } from './lib/process.ts';

await main(async () => {
  await buildDist();
  const entries = entryPoints();
  mkdirSync(SNAPSHOT_FOLDER, { recursive: true });
  for (const [name, text] of takeSnapshot(readSurface(openProgram(entries.values()), entries))) {
    const path = join(SNAPSHOT_FOLDER, name);
    const changes = existsSync(path) ? explain(compare(readFileSync(path, 'utf8'), text)) : 'Created.';
    writeFileSync(path, text);
    if (changes) console.log(`${name}\n${changes}\n`);
  }
});
