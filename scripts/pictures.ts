// npm run pictures [-- NAME…]   draws the pictures that docs/examples.md shows, into docs/pictures/
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findExample } from './lib/examples.ts';
import { main, run } from './lib/process.ts';
import { root } from './lib/project.ts';

/** Those that look better once they have run for a while. */
const FRAMES: Record<string, number> = { particles: 30 };
/** The README shows this one large. */
const SIZES: Record<string, string> = { scene: '880x400' };

await main(async () => {
  const folder = join(root, 'docs/pictures');
  const shown = readFileSync(join(root, 'docs/examples.md'), 'utf8').matchAll(/\(pictures\/([\w-]+)\.png\)/g);
  const names = process.argv.length > 2 ? process.argv.slice(2) : Array.from(shown, (match) => match[1]);
  mkdirSync(folder, { recursive: true });
  for (const name of names) {
    const out = join(folder, `${name}.png`);
    const args = [
      findExample(name),
      '--out',
      out,
      '--size',
      SIZES[name] ?? '240x180',
      '--frames',
      String(FRAMES[name] ?? 1),
    ];
    run(process.execPath, args, { stdio: 'inherit' });
    console.log(`Drew ${name}.`);
  }
});
