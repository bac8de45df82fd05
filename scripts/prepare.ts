// npm runs this before it packs, and when it installs from a git URL. It never runs for a user of the published package.
import { installCompiler } from './glslang/install.ts';
import { findCompiler } from './lib/addon.ts';
import { buildDist } from './lib/dist.ts';
import { buildForHost } from './lib/prebuilds.ts';
import { main, ScriptError } from './lib/process.ts';
import { buildSceneShaders } from './lib/shaders.ts';

const { npm_command: command = '', _PACOTE_NO_PREPARE_: gitDependency } = process.env;
const isInstallInCheckout = ['install', 'ci'].includes(command) && !gitDependency;

await main(async () => {
  // In a checkout, `npm install` runs this too, and must be as quick as `npm start`.
  await installCompiler(isInstallInCheckout ? 'cached' : 'try');
  await buildDist();
  await buildSceneShaders();
  try {
    if (findCompiler()) await buildForHost();
  } catch (error) {
    // A compiler that does not work, like the stub on a Mac without Xcode, must not stop an install.
    if (!(error instanceof ScriptError)) throw error;
    console.error(`The addon was not built (${error.message}), so the portable back end will be used.`);
  }
});
