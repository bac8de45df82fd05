// npm run build
// npm run build:compiler
// npm run build:addon [-- --sanitize] [--out FILE]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installCompiler } from './glslang/install.ts';
import { buildAddon } from './lib/addon.ts';
import { main } from './lib/process.ts';

await main(async () => {
  const { values } = parseArgs({
    options: {
      compiler: { type: 'boolean' },
      addon: { type: 'boolean' },
      sanitize: { type: 'boolean' },
      out: { type: 'string' },
    },
  });
  if (values.compiler) await installCompiler('require');
  else if (values.addon || values.sanitize || values.out) {
    await buildAddon({
      sanitize: values.sanitize,
      output: values.out && resolve(process.env.INIT_CWD ?? '', values.out),
    });
  } else {
    const { buildAll } = await import('./lib/build.ts');
    await buildAll();
  }
});
