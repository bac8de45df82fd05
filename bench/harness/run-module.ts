// Runs one of the toolkit's benchmarks, each of which prints its own table.
const [name, mode] = process.argv.slice(2);
const { run } = await import(new URL(`../${name}.ts`, import.meta.url).href);
await run({ quick: mode === 'quick' });
