// npm run build:prebuilds [-- TARGET…]   compiles the addons that a release ships; a target is like linux-arm64, or host
import { buildForHost, buildPrebuild, TARGETS } from './lib/prebuilds.ts';
import { main } from './lib/process.ts';

await main(async () => {
  const named = process.argv.slice(2);
  for (const target of named.length > 0 ? named : Object.keys(TARGETS))
    console.log(await (target === 'host' ? buildForHost() : buildPrebuild(target)));
});
