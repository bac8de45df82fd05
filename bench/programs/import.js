// Prints what loading one module costs a fresh process.
import { createRequire } from 'node:module';

const [name, how] = process.argv.slice(2);
const require = createRequire(import.meta.url);
// Standard output is set up on first use, which must not be charged to a module that prints.
process.stdout.write('');

const start = performance.now();
await (how === 'require' ? require(name) : import(name));
const milliseconds = performance.now() - start;
console.log(JSON.stringify({ milliseconds, mebibytes: process.memoryUsage.rss() / 2 ** 20 }));
