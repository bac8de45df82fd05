// Prints what createWindow does on a machine that lacks the libraries named in the arguments.
import { createRequire } from 'node:module';
import { isMainThread, Worker } from 'node:worker_threads';
import { createWindow } from '../../src/window/window.ts';

const require = createRequire(import.meta.url);
const koffiWasLoaded = Object.keys(require.cache).some((path) => path.includes('koffi'));
const koffi = require('koffi');
const { load } = koffi;
koffi.load = (file, ...rest) =>
  load(process.argv.slice(2).some((name) => file?.includes(name)) ? `absent-${file}` : file, ...rest);

try {
  using window = createWindow({ width: 32, height: 32 });
  console.log(`opened with ${window.library}${koffiWasLoaded ? ', but koffi was loaded on import' : ''}`);
  if (process.argv.includes('--extensions')) console.log(window.instanceExtensions);
  if (isMainThread && process.argv.includes('--worker')) new Worker(new URL(import.meta.url));
  if (process.argv.includes('--interrupt')) {
    process.kill(process.pid, 'SIGINT');
    await new Promise((resolve) => setTimeout(resolve, 10_000));
  }
} catch (error) {
  console.log(error.message);
}
